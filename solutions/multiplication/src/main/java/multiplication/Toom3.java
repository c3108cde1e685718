package multiplication;

import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;
import workbook.multiplication.SplitMultiplier;

/**
 * Multiplies by five products of a third of the size. Each operand is read as a quadratic in B^m,
 * and their product is recovered from its values at 0, 1, −1, 2 and ∞. It takes O(n^log₃5) time,
 * where log₃5 ≈ 1.465, and O(n) space.
 */
public final class Toom3 implements SplitMultiplier {
  private static final int CUTOFF = 100;

  @Override
  public Natural multiply(Natural x, Natural y, Multiplier recurse) {
    if (Math.min(x.length(), y.length()) <= CUTOFF) {
      return new Karatsuba().multiply(x, y);
    }
    int m = (Math.max(x.length(), y.length()) + 2) / 3;
    Values p = Values.of(x, m);
    Values q = Values.of(y, m);
    Values product =
        new Values(
            recurse.multiply(p.atZero, q.atZero),
            recurse.multiply(p.atOne, q.atOne),
            recurse.multiply(p.atMinusOne, q.atMinusOne),
            p.negative != q.negative,
            recurse.multiply(p.atTwo, q.atTwo),
            recurse.multiply(p.atInfinity, q.atInfinity));
    return interpolate(product, m);
  }

  /** Returns the value at B^m of the quartic c0 + c1·t + … + c4·t⁴ that has the values w. */
  private static Natural interpolate(Values w, int m) {
    Natural halfSum = w.atOne.add(w.atMinusOne).divideExactly(2);
    Natural halfGap = w.atOne.subtract(halfSum);
    Natural even = w.negative ? halfGap : halfSum; // c0 + c2 + c4
    Natural odd = w.negative ? halfSum : halfGap; // c1 + c3

    Natural c0 = w.atZero;
    Natural c4 = w.atInfinity;
    Natural c2 = even.subtract(c0).subtract(c4);
    Natural known = c0.add(c2.times(4)).add(c4.times(16)).add(odd.times(2));
    Natural c3 = w.atTwo.subtract(known).divideExactly(6);
    Natural c1 = odd.subtract(c3);
    return c4.shift(m).add(c3).shift(m).add(c2).shift(m).add(c1).shift(m).add(c0);
  }

  /** A polynomial at the five points. The value at −1 is kept as its size and its sign. */
  private record Values(
      Natural atZero,
      Natural atOne,
      Natural atMinusOne,
      boolean negative,
      Natural atTwo,
      Natural atInfinity) {

    /** Evaluates x0 + x1·t + x2·t², whose coefficients are the pieces of m digits of x. */
    static Values of(Natural x, int m) {
      Natural x0 = x.low(m);
      Natural x1 = x.high(m).low(m);
      Natural x2 = x.high(2 * m);
      Natural ends = x0.add(x2);
      boolean negative = ends.compareTo(x1) < 0;
      Natural atMinusOne = negative ? x1.subtract(ends) : ends.subtract(x1);
      Natural atTwo = x0.add(x1.times(2)).add(x2.times(4));
      return new Values(x0, ends.add(x1), atMinusOne, negative, atTwo, x2);
    }
  }
}

package multiplication;

import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;

/**
 * Multiplies by three products of half the size, since ad + bc = (a + b)(c + d) − ac − bd. It takes
 * O(n^log₂3) time, where log₂3 ≈ 1.585, and O(n) space.
 */
public final class Karatsuba implements Multiplier {
  /** Up to this many digits, the additions cost more than the product that they save. */
  private static final int CUTOFF = 40;

  @Override
  public Natural multiply(Natural x, Natural y) {
    if (Math.min(x.length(), y.length()) <= CUTOFF) {
      return new Schoolbook().multiply(x, y);
    }
    int m = (Math.max(x.length(), y.length()) + 1) / 2;
    Natural a = x.high(m);
    Natural b = x.low(m);
    Natural c = y.high(m);
    Natural d = y.low(m);

    Natural ac = multiply(a, c);
    Natural bd = multiply(b, d);
    Natural middle = multiply(a.add(b), c.add(d)).subtract(ac).subtract(bd);
    return ac.shift(2 * m).add(middle.shift(m)).add(bd);
  }
}

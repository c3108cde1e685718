package multiplication;

import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;
import workbook.multiplication.SplitMultiplier;

/**
 * Multiplies by three products of half the size, since ad + bc = ac + bd + (a − b)(d − c). Unlike a
 * sum, a difference is never longer than its terms. It takes O(n^log₂3) time and O(n) space.
 */
public final class KaratsubaSubtractive implements SplitMultiplier {
  private static final int CUTOFF = 40;

  @Override
  public Natural multiply(Natural x, Natural y, Multiplier recurse) {
    if (Math.min(x.length(), y.length()) <= CUTOFF) {
      return new Schoolbook().multiply(x, y);
    }
    int m = (Math.max(x.length(), y.length()) + 1) / 2;
    Natural a = x.high(m);
    Natural b = x.low(m);
    Natural c = y.high(m);
    Natural d = y.low(m);

    Natural ac = recurse.multiply(a, c);
    Natural bd = recurse.multiply(b, d);
    Natural size = recurse.multiply(distance(a, b), distance(d, c));
    boolean negative = isLess(a, b) != isLess(d, c);
    Natural middle = negative ? ac.add(bd).subtract(size) : ac.add(bd).add(size);
    return ac.shift(2 * m).add(middle.shift(m)).add(bd);
  }

  private static Natural distance(Natural u, Natural v) {
    return isLess(u, v) ? v.subtract(u) : u.subtract(v);
  }

  private static boolean isLess(Natural u, Natural v) {
    return u.compareTo(v) < 0;
  }
}

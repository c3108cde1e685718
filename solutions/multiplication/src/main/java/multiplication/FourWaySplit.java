package multiplication;

import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;
import workbook.multiplication.SplitMultiplier;

/**
 * Multiplies by four products of half the size: (aB^m + b)(cB^m + d) = acB^2m + (ad + bc)B^m + bd.
 * It takes Θ(n²) time, like the schoolbook method, and Θ(n) space.
 */
public final class FourWaySplit implements SplitMultiplier {
  private static final int CUTOFF = 32;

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
    Natural middle = recurse.multiply(a, d).add(recurse.multiply(b, c));
    return ac.shift(2 * m).add(middle.shift(m)).add(bd);
  }
}

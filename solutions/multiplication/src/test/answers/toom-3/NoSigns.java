// passed: evaluates at 0, 1, 2, 3 and ∞, where nothing is negative, and interpolates by
// differences.
package multiplication;

import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;
import workbook.multiplication.SplitMultiplier;

public class Toom3 implements SplitMultiplier {
  @Override
  public Natural multiply(Natural x, Natural y, Multiplier recurse) {
    int n = Math.max(x.length(), y.length());
    if (n < 10) {
      return new Schoolbook().multiply(x, y);
    }
    int m = n / 3;
    Natural c4 = recurse.multiply(x.high(2 * m), y.high(2 * m));
    Natural[] w = new Natural[4];
    for (int t = 0; t < 4; t++) {
      w[t] = recurse.multiply(at(x, m, t), at(y, m, t)).subtract(c4.times(t * t * t * t));
    }
    for (int order = 1; order < 4; order++) {
      for (int t = 3; t >= order; t--) {
        w[t] = w[t].subtract(w[t - 1]).divideExactly(order);
      }
    }
    Natural c2 = w[2].subtract(w[3].times(3));
    Natural c1 = w[1].subtract(c2).subtract(w[3]);
    return w[0].addShifted(c1, m)
        .addShifted(c2, 2 * m)
        .addShifted(w[3], 3 * m)
        .addShifted(c4, 4 * m);
  }

  private static Natural at(Natural x, int m, int t) {
    return x.high(2 * m).times(t).add(x.high(m).low(m)).times(t).add(x.low(m));
  }
}

// crashed: every sum is given m + 1 digits, so the three digits of 987 × 987 stay three for ever.
package multiplication;

import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;

public class Karatsuba implements Multiplier {
  @Override
  public Natural multiply(Natural x, Natural y) {
    return multiply(x, y, Math.max(x.length(), y.length()));
  }

  private Natural multiply(Natural x, Natural y, int n) {
    if (n <= 2) {
      return new Schoolbook().multiply(x, y);
    }
    int m = (n + 1) / 2;
    Natural sums = multiply(x.high(m).add(x.low(m)), y.high(m).add(y.low(m)), m + 1);
    Natural ac = multiply(x.high(m), y.high(m), n - m);
    Natural bd = multiply(x.low(m), y.low(m), m);
    return ac.shift(2 * m).add(sums.subtract(ac).subtract(bd).shift(m)).add(bd);
  }
}

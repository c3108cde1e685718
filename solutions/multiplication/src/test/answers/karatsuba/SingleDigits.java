// passed: the base case is one digit times one digit.
package multiplication;

import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;

public class Karatsuba implements Multiplier {
  @Override
  public Natural multiply(Natural x, Natural y) {
    int n = Math.max(x.length(), y.length());
    if (n == 1) {
      return Natural.of(x.digit(0) * y.digit(0), x.base());
    }
    int m = n / 2;
    Natural ac = multiply(x.high(m), y.high(m));
    Natural bd = multiply(x.low(m), y.low(m));
    Natural sums = multiply(x.high(m).add(x.low(m)), y.high(m).add(y.low(m)));
    return ac.shift(2 * m).add(sums.subtract(ac).subtract(bd).shift(m)).add(bd);
  }
}

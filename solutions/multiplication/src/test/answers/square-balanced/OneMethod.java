// passed: follows the chapter's pseudocode, with no earlier answer.
package multiplication;

import workbook.multiplication.BalancedSquarer;
import workbook.multiplication.Natural;
import workbook.multiplication.Squarer;

public class SquareBalanced implements BalancedSquarer {
  @Override
  public Natural square(Natural a, boolean prune, Squarer smaller) {
    int n = a.length();
    if (n == 1) {
      return Natural.of(a.digit(0) * a.digit(0), 10);
    }
    int m = n % 2 == 1 ? n - 1 : n / 2;
    Natural high = a.high(m);
    Natural low = a.low(m);
    Natural h = smaller.square(high);
    Natural l = smaller.square(low);
    Natural middle = Natural.zero(10);
    if (n % 2 == 1 || (prune && high.length() == 1)) {
      for (int i = 0; i < 2 * high.digit(0); i++) {
        middle = middle.add(low);
      }
    } else {
      Natural d = high.compareTo(low) < 0 ? low.subtract(high) : high.subtract(low);
      middle = h.add(l).subtract(smaller.square(d));
    }
    return h.shift(2 * m).add(middle.shift(m)).add(l);
  }
}

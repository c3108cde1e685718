// passed: knows a round difference by its text, and gets the middle term as 2a₁(a₁ ± d).
package multiplication;

import workbook.multiplication.Natural;
import workbook.multiplication.RecursiveSquarer;
import workbook.multiplication.Squarer;

public class SquareShortcuts implements RecursiveSquarer {
  @Override
  public Natural square(Natural a, Squarer smaller) {
    int m = (a.length() + 1) / 2;
    Natural high = a.high(m);
    Natural low = a.low(m);
    boolean rises = high.compareTo(low) < 0;
    Natural d = rises ? low.subtract(high) : high.subtract(low);
    if (a.length() == 1 || !d.toString().matches("\\d0*")) {
      return new SquareByDifferences().square(a, smaller);
    }
    Natural h = smaller.square(high);
    Natural cross = high.times(d.digit(d.length() - 1)).shift(d.length() - 1);
    Natural middle = (rises ? h.add(cross) : h.subtract(cross)).times(2);
    Natural l = d.isZero() ? h : middle.add(smaller.square(d)).subtract(h);
    return h.shift(2 * m).add(middle.shift(m)).add(l);
  }
}

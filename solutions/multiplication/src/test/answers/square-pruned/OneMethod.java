// passed: tests the high part's length, and multiplies by the schoolbook method.
package multiplication;

import workbook.multiplication.Natural;
import workbook.multiplication.RecursiveSquarer;
import workbook.multiplication.Squarer;

public class SquarePruned implements RecursiveSquarer {
  @Override
  public Natural square(Natural a, Squarer smaller) {
    if (a.length() == 1) {
      return Natural.of(a.digit(0) * a.digit(0), 10);
    }
    int m = a.length() - a.length() / 2;
    Natural high = a.high(m);
    Natural low = a.low(m);
    Natural l = smaller.square(low);
    Natural h = smaller.square(high);
    Natural d = high.compareTo(low) < 0 ? low.subtract(high) : high.subtract(low);
    Natural middle =
        high.length() == 1
            ? new Schoolbook().multiply(high.add(high), low)
            : h.add(l).subtract(smaller.square(d));
    return h.shift(2 * m).add(middle.shift(m)).add(l);
  }
}

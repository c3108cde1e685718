// passed: compares first, and so never needs a second subtraction.
package multiplication;

import workbook.multiplication.Difference;
import workbook.multiplication.DifferenceFinder;
import workbook.multiplication.Natural;
import workbook.multiplication.Subtractor;

public class AbsoluteDifference implements DifferenceFinder {
  @Override
  public Difference difference(Natural a, Natural b, Subtractor subtractor) {
    int sign = a.compareTo(b);
    if (sign == 0) {
      return new Difference(Natural.zero(a.base()), 0);
    }
    return new Difference(
        (sign > 0 ? subtractor.subtract(a, b) : subtractor.subtract(b, a)).digits(), sign);
  }
}

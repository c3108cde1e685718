// passed: needs only two squares, since 4ab = (a + b)² − (a − b)².
package multiplication;

import workbook.multiplication.Natural;
import workbook.multiplication.Squarer;
import workbook.multiplication.SquaringMultiplier;

public class ProductFromSquares implements SquaringMultiplier {
  @Override
  public Natural multiply(Natural a, Natural b, Squarer squarer) {
    if (a.compareTo(b) < 0) {
      return multiply(b, a, squarer);
    }
    return squarer.square(a.add(b)).subtract(squarer.square(a.subtract(b))).divideExactly(4);
  }
}

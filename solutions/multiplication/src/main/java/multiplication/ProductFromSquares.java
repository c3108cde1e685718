package multiplication;

import workbook.multiplication.Natural;
import workbook.multiplication.Squarer;
import workbook.multiplication.SquaringMultiplier;

/** Multiplies by ab = (a² + b² − (a − b)²) / 2. Takes three squares, and O(n) time and space. */
public final class ProductFromSquares implements SquaringMultiplier {
  @Override
  public Natural multiply(Natural a, Natural b, Squarer squarer) {
    Natural difference = a.compareTo(b) >= 0 ? a.subtract(b) : b.subtract(a);
    // Adding comes first, because a² alone may be less than (a − b)².
    Natural sumOfSquares = squarer.square(a).add(squarer.square(b));
    return sumOfSquares.subtract(squarer.square(difference)).divideExactly(2);
  }
}

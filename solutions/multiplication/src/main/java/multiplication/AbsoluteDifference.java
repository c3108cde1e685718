package multiplication;

import workbook.multiplication.Difference;
import workbook.multiplication.DifferenceFinder;
import workbook.multiplication.Natural;
import workbook.multiplication.Subtractor;

/**
 * Finds |a − b| and its sign by subtracting, and subtracting the other way round only after a
 * borrow. Takes O(n) time and space.
 */
public final class AbsoluteDifference implements DifferenceFinder {
  @Override
  public Difference difference(Natural a, Natural b, Subtractor subtractor) {
    Subtractor.Result first = subtractor.subtract(a, b);
    if (first.borrowed()) {
      return new Difference(subtractor.subtract(b, a).digits(), -1);
    }
    return new Difference(first.digits(), first.digits().isZero() ? 0 : 1);
  }
}

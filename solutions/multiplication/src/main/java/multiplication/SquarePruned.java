package multiplication;

import workbook.multiplication.Natural;
import workbook.multiplication.RecursiveSquarer;
import workbook.multiplication.Squarer;

/**
 * Squares by differences, but multiplies directly when the high part is one digit. The whole
 * recursion takes O(n<sup>log₂3</sup>) time and O(n) space.
 */
public final class SquarePruned implements RecursiveSquarer {
  private final SquareByDifferences plain = new SquareByDifferences();

  @Override
  public Natural square(Natural a, Squarer smaller) {
    // The high part has ⌊n/2⌋ digits, so it is one digit for these two lengths only.
    if (a.length() == 2 || a.length() == 3) {
      return SquareSplit.afterFirstDigit(a).squareByDigitProduct(smaller);
    }
    return plain.square(a, smaller);
  }
}

package multiplication;

import workbook.multiplication.Natural;
import workbook.multiplication.RecursiveSquarer;
import workbook.multiplication.Squarer;

/**
 * Squares by differences with balancing, pruning and shortcuts, tried in that order. The whole
 * recursion takes O(n<sup>log₂3</sup>) time and O(n) space.
 */
public final class SquareCombined implements RecursiveSquarer {
  private final SquareShortcuts shortcuts = new SquareShortcuts();

  @Override
  public Natural square(Natural a, Squarer smaller) {
    int n = a.length();
    if (n == 1) {
      return a.times(a.digit(0));
    }
    // Balancing takes every odd length, which leaves only two digits to prune.
    if (n % 2 == 1 || n == 2) {
      return SquareSplit.afterFirstDigit(a).squareByDigitProduct(smaller);
    }
    return shortcuts.square(a, smaller);
  }
}

package multiplication;

import workbook.multiplication.BalancedSquarer;
import workbook.multiplication.Natural;
import workbook.multiplication.Squarer;

/**
 * Squares by differences, but takes the first digit off a number of odd length, so that halves are
 * always equally long. The whole recursion takes O(n<sup>log₂3</sup>) time and O(n) space.
 */
public final class SquareBalanced implements BalancedSquarer {
  private final SquareByDifferences plain = new SquareByDifferences();

  @Override
  public Natural square(Natural a, boolean prune, Squarer smaller) {
    int n = a.length();
    // Balancing covers three digits already, which leaves only two digits to prune.
    if ((n > 1 && n % 2 == 1) || (prune && n == 2)) {
      return SquareSplit.afterFirstDigit(a).squareByDigitProduct(smaller);
    }
    return plain.square(a, smaller);
  }
}

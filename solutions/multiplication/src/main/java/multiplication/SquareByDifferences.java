package multiplication;

import workbook.multiplication.Natural;
import workbook.multiplication.RecursiveSquarer;
import workbook.multiplication.Squarer;

/**
 * Squares a number from the squares of its two halves and of their difference. The whole recursion
 * takes O(n<sup>log₂3</sup>) time and O(n) space.
 */
public final class SquareByDifferences implements RecursiveSquarer {
  @Override
  public Natural square(Natural a, Squarer smaller) {
    if (a.length() == 1) {
      return a.times(a.digit(0));
    }
    SquareSplit split = SquareSplit.inHalf(a);
    Natural highSquared = smaller.square(split.high());
    Natural lowSquared = smaller.square(split.low());
    Natural differenceSquared = smaller.square(split.difference());
    return split.squareFrom(highSquared, lowSquared, differenceSquared);
  }
}

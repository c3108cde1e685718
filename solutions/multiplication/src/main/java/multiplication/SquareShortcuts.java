package multiplication;

import workbook.multiplication.Natural;
import workbook.multiplication.RecursiveSquarer;
import workbook.multiplication.Squarer;

/**
 * Squares by differences, but saves calls when the halves are equal or differ by k · 10<sup>p</sup>
 * for a digit k. The whole recursion takes O(n<sup>log₂3</sup>) time and O(n) space.
 */
public final class SquareShortcuts implements RecursiveSquarer {
  @Override
  public Natural square(Natural a, Squarer smaller) {
    if (a.length() == 1) {
      return a.times(a.digit(0));
    }
    SquareSplit split = SquareSplit.inHalf(a);
    Natural highSquared = smaller.square(split.high());
    Natural difference = split.difference();
    if (difference.isZero()) {
      return split.join(highSquared, highSquared.times(2), highSquared);
    }
    Natural differenceSquared = smaller.square(difference);
    Natural lowSquared =
        isRound(difference)
            ? deriveLowSquared(split, difference, highSquared.add(differenceSquared))
            : smaller.square(split.low());
    return split.squareFrom(highSquared, lowSquared, differenceSquared);
  }

  /** Tells whether only zeros follow the first digit. */
  private static boolean isRound(Natural d) {
    return d.low(d.length() - 1).isZero();
  }

  /** Returns low² = (high ± d)² for a round difference d, given high² + d². */
  private static Natural deriveLowSquared(SquareSplit split, Natural d, Natural sumOfSquares) {
    int p = d.length() - 1;
    Natural cross = split.high().times(2 * d.digit(p)).shift(p);
    boolean lowIsLarger = split.low().compareTo(split.high()) > 0;
    return lowIsLarger ? sumOfSquares.add(cross) : sumOfSquares.subtract(cross);
  }
}

package multiplication;

import workbook.multiplication.Natural;
import workbook.multiplication.Squarer;

/** A number of two or more digits, cut in two: it equals high · B<sup>m</sup> + low in base B. */
record SquareSplit(Natural high, Natural low, int m) {
  /** Cuts in the middle. The low part takes the spare digit of an odd length. */
  static SquareSplit inHalf(Natural a) {
    return at(a, (a.length() + 1) / 2);
  }

  /** Cuts off the first digit. */
  static SquareSplit afterFirstDigit(Natural a) {
    return at(a, a.length() - 1);
  }

  private static SquareSplit at(Natural a, int m) {
    return new SquareSplit(a.high(m), a.low(m), m);
  }

  /** Returns |high − low|. */
  Natural difference() {
    return high.compareTo(low) >= 0 ? high.subtract(low) : low.subtract(high);
  }

  /** Returns the whole number's square, given high², low² and (high − low)². */
  Natural squareFrom(Natural highSquared, Natural lowSquared, Natural differenceSquared) {
    return join(highSquared, highSquared.add(lowSquared).subtract(differenceSquared), lowSquared);
  }

  /** Returns the whole number's square from two smaller ones. The high part must be one digit. */
  Natural squareByDigitProduct(Squarer smaller) {
    return join(smaller.square(high), low.times(2 * high.digit(0)), smaller.square(low));
  }

  /** Returns highSquared · B<sup>2m</sup> + middle · B<sup>m</sup> + lowSquared. */
  Natural join(Natural highSquared, Natural middle, Natural lowSquared) {
    return lowSquared.addShifted(middle, m).addShifted(highSquared, 2 * m);
  }
}

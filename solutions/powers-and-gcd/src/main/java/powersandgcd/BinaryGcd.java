package powersandgcd;

import workbook.powersandgcd.Gcd;

/** Stein's algorithm, in O(log |a| + log |b|) subtractions and shifts, and constant space. */
public final class BinaryGcd implements Gcd {
  @Override
  public long gcd(long a, long b) {
    if (a == 0 || b == 0) {
      return Math.absExact(a + b);
    }
    int sharedTwos = Long.numberOfTrailingZeros(a | b);
    // The shift gives Long.MIN_VALUE exactly when the result is 2⁶³, and absExact refuses that.
    return Math.absExact(gcdOfOdd(oddPart(a), oddPart(b)) << sharedTwos);
  }

  private static long gcdOfOdd(long a, long b) {
    while (a != b) {
      long difference = a - b;
      b = Math.min(a, b);
      a = oddPart(difference);
    }
    return a;
  }

  /** Drops the factors of 2 and then the sign: in that order, even Long.MIN_VALUE is safe. */
  private static long oddPart(long value) {
    return Math.abs(value >> Long.numberOfTrailingZeros(value));
  }
}

package powersandgcd;

import workbook.powersandgcd.Gcd;

/** Euclid's algorithm by remainders, in O(log min(|a|, |b|)) divisions and constant space. */
public final class EuclidGcd implements Gcd {
  @Override
  public long gcd(long a, long b) {
    while (b != 0) {
      long remainder = a % b;
      a = b;
      b = remainder;
    }
    // The sign goes last, because Long.MIN_VALUE has no absolute value to start from.
    return Math.absExact(a);
  }
}

package workbook.powersandgcd;

/** Finds greatest common divisors. */
public interface Gcd {
  /**
   * Returns the greatest common divisor of a and b, which may have any signs. It is never negative,
   * and gcd(0, 0) is 0.
   *
   * @throws ArithmeticException if the result is 2⁶³, which a {@code long} cannot hold
   */
  long gcd(long a, long b);
}

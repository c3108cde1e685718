package workbook.recurrences;

import java.math.BigInteger;

/**
 * An exact ratio of two ints, kept in lowest terms.
 *
 * @param numerator the number above the line, which carries the sign
 * @param denominator the number below the line, which must be positive
 */
public record Fraction(int numerator, int denominator) {
  /** Reduces the fraction to lowest terms. */
  public Fraction {
    if (denominator <= 0) {
      throw new IllegalArgumentException("a denominator must be positive, not " + denominator);
    }
    int common = BigInteger.valueOf(numerator).gcd(BigInteger.valueOf(denominator)).intValue();
    numerator /= common;
    denominator /= common;
  }

  /** Returns a whole number as a fraction. */
  public static Fraction of(int whole) {
    return new Fraction(whole, 1);
  }

  /** Returns the nearest double. */
  public double toDouble() {
    return (double) numerator / denominator;
  }

  @Override
  public String toString() {
    return denominator == 1 ? Integer.toString(numerator) : numerator + "/" + denominator;
  }
}

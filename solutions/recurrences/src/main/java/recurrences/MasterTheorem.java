package recurrences;

import java.math.BigInteger;
import workbook.recurrences.Dominant;
import workbook.recurrences.Fraction;
import workbook.recurrences.RecurrenceSolver;
import workbook.recurrences.Solution;

/** Picks the case of the master theorem by comparing a with b^d in whole numbers. */
public final class MasterTheorem implements RecurrenceSolver {
  @Override
  public Solution solve(int a, Fraction b, Fraction d, int k) {
    if (a < 1 || b.numerator() <= b.denominator() || d.numerator() < 0 || k < 0) {
      throw new IllegalArgumentException("the theorem needs a >= 1, b > 1, d >= 0 and k >= 0");
    }
    int order = compareWithPower(a, b, d);
    if (order > 0) {
      return new Solution(Dominant.LEAVES, Math.log(a) / Math.log(b.toDouble()), 0);
    }
    if (order == 0) {
      return new Solution(Dominant.EVERY_LEVEL, d.toDouble(), k + 1);
    }
    return new Solution(Dominant.ROOT, d.toDouble(), k);
  }

  /** With b = r/s and d = p/q, a compares with b^d as a^q · s^p does with r^p. */
  private static int compareWithPower(int a, Fraction b, Fraction d) {
    BigInteger left = power(a, d.denominator()).multiply(power(b.denominator(), d.numerator()));
    return left.compareTo(power(b.numerator(), d.numerator()));
  }

  private static BigInteger power(int base, int exponent) {
    return BigInteger.valueOf(base).pow(exponent);
  }
}

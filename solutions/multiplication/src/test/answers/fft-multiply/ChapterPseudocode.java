// passed: the chapter's pseudocode, with one digit to a limb and the prime 998244353.
package multiplication;

import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;

public class FftMultiply implements Multiplier {
  private static final long P = 998_244_353;

  private long[] powers;

  @Override
  public Natural multiply(Natural x, Natural y) {
    int n = 2 * Integer.highestOneBit(x.length() + y.length() - 1);
    long omega = 1;
    for (long e = (P - 1) / n, square = 3; e > 0; e /= 2, square = square * square % P) {
      omega = e % 2 == 1 ? omega * square % P : omega;
    }
    powers = new long[n + 1];
    powers[0] = 1;
    long[] u = new long[n];
    long[] v = new long[n];
    for (int i = 0; i < n; i++) {
      powers[i + 1] = powers[i] * omega % P;
      u[i] = x.digit(i);
      v[i] = y.digit(i);
    }
    long[] columns = product(u, v, 0);
    int[] digits = new int[n];
    long carry = 0;
    for (int i = 0; i < n; i++) {
      carry += columns[i];
      digits[i] = (int) (carry % x.base());
      carry /= x.base();
    }
    return Natural.ofDigits(digits, x.base());
  }

  private long[] product(long[] u, long[] v, int e) {
    int h = u.length / 2;
    if (h == 0) {
      return new long[] {u[0] * v[0] % P};
    }
    int n = powers.length - 1;
    long r = powers[e / 2];
    long[] left = product(reduce(u, r), reduce(v, r), e / 2);
    long[] right = product(reduce(u, P - r), reduce(v, P - r), e / 2 + n / 2);
    long half = (P + 1) / 2;
    long[] w = new long[2 * h];
    for (int i = 0; i < h; i++) {
      w[i] = (left[i] + right[i]) * half % P;
      w[i + h] = (left[i] - right[i] + P) * half % P * powers[n - e / 2] % P;
    }
    return w;
  }

  private static long[] reduce(long[] u, long r) {
    long[] remainder = new long[u.length / 2];
    for (int i = 0; i < remainder.length; i++) {
      remainder[i] = (u[i] + r * u[i + remainder.length]) % P;
    }
    return remainder;
  }
}

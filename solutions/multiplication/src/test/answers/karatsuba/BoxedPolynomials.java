// passed: multiplies lists of coefficients with streams, and carries only at the end.
package multiplication;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;

public class Karatsuba implements Multiplier {
  @Override
  public Natural multiply(Natural x, Natural y) {
    int n = Math.max(x.length(), y.length());
    List<Long> columns = product(coefficients(x, n), coefficients(y, n));
    int[] digits = new int[2 * n];
    long carry = 0;
    for (int i = 0; i < digits.length; i++) {
      carry += at(columns, i);
      digits[i] = (int) (carry % x.base());
      carry /= x.base();
    }
    return Natural.ofDigits(digits, x.base());
  }

  private static List<Long> coefficients(Natural x, int n) {
    return IntStream.range(0, n).mapToObj(i -> (long) x.digit(i)).toList();
  }

  private static List<Long> product(List<Long> u, List<Long> v) {
    int n = u.size();
    if (n <= 64) {
      long[] us = u.stream().mapToLong(c -> c).toArray();
      long[] vs = v.stream().mapToLong(c -> c).toArray();
      long[] w = new long[2 * n];
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < n; j++) {
          w[i + j] += us[i] * vs[j];
        }
      }
      return Arrays.stream(w).boxed().toList();
    }
    int m = (n + 1) / 2;
    List<Long> bd = product(u.subList(0, m), v.subList(0, m));
    List<Long> ac = product(u.subList(m, n), v.subList(m, n));
    List<Long> sums = product(fold(u, m), fold(v, m));
    return IntStream.range(0, 2 * n)
        .mapToObj(
            i -> at(bd, i) + at(sums, i - m) - at(ac, i - m) - at(bd, i - m) + at(ac, i - 2 * m))
        .toList();
  }

  private static List<Long> fold(List<Long> u, int m) {
    return IntStream.range(0, m).mapToObj(i -> u.get(i) + at(u, i + m)).toList();
  }

  private static long at(List<Long> u, int i) {
    return i >= 0 && i < u.size() ? u.get(i) : 0;
  }
}

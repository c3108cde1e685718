package multiplication;

import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;

/**
 * Multiplies by adding the product of each pair of digits into its column, and then carrying. For
 * operands of n and m digits it takes Θ(nm) time and Θ(n + m) space.
 */
public final class Schoolbook implements Multiplier {
  @Override
  public Natural multiply(Natural x, Natural y) {
    int[] xs = x.toDigits();
    int[] ys = y.toDigits();
    long[] columns = new long[xs.length + ys.length];
    for (int i = 0; i < xs.length; i++) {
      for (int j = 0; j < ys.length; j++) {
        columns[i + j] += (long) xs[i] * ys[j];
      }
    }
    return carry(columns, x.base());
  }

  /** Returns the sum of columns[k] · base^k, which must fit in as many digits as it has columns. */
  private static Natural carry(long[] columns, int base) {
    int[] digits = new int[columns.length];
    long carry = 0;
    for (int k = 0; k < columns.length; k++) {
      long total = columns[k] + carry;
      carry = total / base;
      digits[k] = (int) (total - carry * base);
    }
    return Natural.ofDigits(digits, base);
  }
}

// too-slow: nine digits to a cell make the schoolbook method quick, but still quadratic.
package multiplication;

import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;

public class Karatsuba implements Multiplier {
  private static final int WIDTH = 9;

  @Override
  public Natural multiply(Natural x, Natural y) {
    long limit = (long) Math.pow(x.base(), WIDTH);
    long[] xs = pack(x);
    long[] ys = pack(y);
    long[] product = new long[xs.length + ys.length];
    for (int i = 0; i < xs.length; i++) {
      long carry = 0;
      for (int j = 0; j < ys.length; j++) {
        carry += product[i + j] + xs[i] * ys[j];
        product[i + j] = carry % limit;
        carry /= limit;
      }
      product[i + ys.length] = carry;
    }
    int[] digits = new int[product.length * WIDTH];
    for (int i = 0; i < digits.length; i++) {
      digits[i] = (int) (product[i / WIDTH] % x.base());
      product[i / WIDTH] /= x.base();
    }
    return Natural.ofDigits(digits, x.base());
  }

  private static long[] pack(Natural x) {
    long[] cells = new long[(x.length() + WIDTH - 1) / WIDTH];
    for (int i = x.length() - 1; i >= 0; i--) {
      cells[i / WIDTH] = cells[i / WIDTH] * x.base() + x.digit(i);
    }
    return cells;
  }
}

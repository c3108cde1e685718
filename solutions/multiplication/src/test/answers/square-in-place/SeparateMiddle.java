// passed: stops at eight digits, compares first, and gives the middle term an array of its own.
package multiplication;

import workbook.multiplication.InPlaceSquarer;

public class SquareInPlace implements InPlaceSquarer {
  @Override
  public void square(int[] digits, int[] result) {
    square(digits, 0, digits.length, result, 0);
  }

  private void square(int[] a, int lo, int n, int[] out, int at) {
    if (n <= 8) {
      long value = 0;
      for (int i = n - 1; i >= 0; i--) {
        value = 10 * value + a[lo + i];
      }
      value *= value;
      for (int i = 0; i < 2 * n; i++, value /= 10) {
        out[at + i] = (int) (value % 10);
      }
      return;
    }
    int m = (n + 1) / 2;
    int[] difference = new int[m];
    int[] differenceSquared = new int[2 * m];
    int[] middle = new int[2 * m + 1];
    square(a, lo, m, out, at);
    square(a, lo + m, n - m, out, at + 2 * m);
    int sign = 0;
    for (int i = m - 1; i >= 0 && sign == 0; i--) {
      sign = Integer.signum(a[lo + i] - (i < n - m ? a[lo + m + i] : 0));
    }
    add(a, lo + (sign < 0 ? m : 0), sign < 0 ? n - m : m, 1, difference, 0);
    add(a, lo + (sign < 0 ? 0 : m), sign < 0 ? m : n - m, -1, difference, 0);
    square(difference, 0, m, differenceSquared, 0);
    add(out, at, 2 * m, 1, middle, 0);
    add(out, at + 2 * m, 2 * (n - m), 1, middle, 0);
    add(differenceSquared, 0, 2 * m, -1, middle, 0);
    add(middle, 0, middle.length, 1, out, at + m);
  }

  private void add(int[] from, int lo, int n, int sign, int[] to, int at) {
    for (int i = 0, carry = 0; i < n || carry != 0; i++) {
      carry += to[at + i] + (i < n ? sign * from[lo + i] : 0);
      to[at + i] = Math.floorMod(carry, 10);
      carry = Math.floorDiv(carry, 10);
    }
  }
}

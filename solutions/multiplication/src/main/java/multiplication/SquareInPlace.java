package multiplication;

import workbook.multiplication.InPlaceSquarer;

/**
 * Squares by differences on index ranges, writing the squares of the halves where they belong in
 * the result. Takes O(n<sup>log₂3</sup>) time, and about 3n cells beside the arguments.
 */
public final class SquareInPlace implements InPlaceSquarer {
  private static final int BASE = 10;

  @Override
  public void square(int[] digits, int[] result) {
    square(digits, 0, digits.length, result, 0);
  }

  /**
   * Writes the square of the n digits from {@code a[lo]} into the 2n cells from {@code out[at]}.
   */
  private static void square(int[] a, int lo, int n, int[] out, int at) {
    if (n == 1) {
      out[at] = a[lo] * a[lo] % BASE;
      out[at + 1] = a[lo] * a[lo] / BASE;
      return;
    }
    int m = (n + 1) / 2;
    square(a, lo, m, out, at);
    square(a, lo + m, n - m, out, at + 2 * m);

    int[] middle = new int[2 * m];
    square(difference(a, lo, m, n - m), 0, m, middle, 0);
    // Column by column, low² + high² − difference². A cell may leave 0..9 until it is carried.
    for (int i = 0; i < 2 * m; i++) {
      middle[i] = out[at + i] + digit(out, at + 2 * m, 2 * (n - m), i) - middle[i];
    }
    add(middle, out, at + m);
  }

  /** Returns the m digits of |high − low|, where low starts at {@code a[lo]} and high follows. */
  private static int[] difference(int[] a, int lo, int m, int highLength) {
    int[] difference = new int[m];
    if (subtract(a, lo + m, highLength, lo, m, difference)) {
      subtract(a, lo, m, lo + m, highLength, difference);
    }
    return difference;
  }

  /**
   * Fills {@code out} with range x of a minus range y, and tells whether the last column borrowed.
   */
  private static boolean subtract(int[] a, int x, int xLength, int y, int yLength, int[] out) {
    int borrow = 0;
    for (int i = 0; i < out.length; i++) {
      int column = digit(a, x, xLength, i) - digit(a, y, yLength, i) - borrow;
      borrow = column < 0 ? 1 : 0;
      out[i] = column + borrow * BASE;
    }
    return borrow == 1;
  }

  /** Adds the columns from {@code out[at]} on, and follows the carry for as far as it goes. */
  private static void add(int[] columns, int[] out, int at) {
    int carry = 0;
    for (int i = 0; i < columns.length || carry != 0; i++) {
      int column = out[at + i] + digit(columns, 0, columns.length, i) + carry;
      out[at + i] = Math.floorMod(column, BASE);
      carry = Math.floorDiv(column, BASE);
    }
  }

  /** Returns digit i of the range of that length from {@code a[lo]}, or 0 beyond the range. */
  private static int digit(int[] a, int lo, int length, int i) {
    return i < length ? a[lo + i] : 0;
  }
}

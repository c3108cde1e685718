// too-slow: the schoolbook method needs no space at all, but quadratic time.
package multiplication;

import workbook.multiplication.InPlaceSquarer;

public class SquareInPlace implements InPlaceSquarer {
  @Override
  public void square(int[] digits, int[] result) {
    for (int i = 0; i < digits.length; i++) {
      int carry = 0;
      for (int j = 0; j < digits.length; j++) {
        carry += result[i + j] + digits[i] * digits[j];
        result[i + j] = carry % 10;
        carry /= 10;
      }
      result[i + digits.length] = carry;
    }
  }
}

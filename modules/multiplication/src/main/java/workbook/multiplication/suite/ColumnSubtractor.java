package workbook.multiplication.suite;

import workbook.multiplication.Natural;
import workbook.multiplication.Subtractor;

/** Subtracts from right to left, and reports the borrow that is left over. */
final class ColumnSubtractor implements Subtractor {
  @Override
  public Result subtract(Natural x, Natural y) {
    int[] digits = new int[Math.max(x.length(), y.length())];
    int borrow = 0;
    for (int i = 0; i < digits.length; i++) {
      int column = x.digit(i) - y.digit(i) - borrow;
      borrow = column < 0 ? 1 : 0;
      digits[i] = column + borrow * x.base();
    }
    return new Result(Natural.ofDigits(digits, x.base()), borrow == 1);
  }
}

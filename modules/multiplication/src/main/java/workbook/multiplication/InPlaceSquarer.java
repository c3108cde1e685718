package workbook.multiplication;

import workbook.Output;

/** A way to square a decimal number into an array that the caller owns. */
@FunctionalInterface
public interface InPlaceSquarer {
  /**
   * Writes the square of a number into {@code result}. Both arrays hold one decimal digit a cell,
   * least significant first: {@code {2, 1}} is 12, and its square is {@code {4, 4, 1, 0}}.
   *
   * @param digits n ≥ 1 cells, which may include leading zeros
   * @param result 2n cells, all 0 at the start
   */
  void square(int[] digits, @Output int[] result);
}

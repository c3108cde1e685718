package workbook.multiplication;

/** Subtraction as a circuit does it: column by column, without looking first at which is larger. */
@FunctionalInterface
public interface Subtractor {
  /** Subtracts y from x over n columns, where n is the length of the longer of the two. */
  Result subtract(Natural x, Natural y);

  /**
   * What a subtraction leaves behind. In base 10, 56 − 31 leaves 25, and 31 − 56 leaves 75 with a
   * borrow.
   *
   * @param digits x − y, or x − y + base<sup>n</sup> after a borrow
   * @param borrowed whether the leftmost column had to borrow, which it does exactly when x &lt; y
   */
  record Result(Natural digits, boolean borrowed) {}
}

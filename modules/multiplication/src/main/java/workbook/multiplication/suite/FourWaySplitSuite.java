package workbook.multiplication.suite;

import workbook.harness.Statement;

/** States and grades four-way-split. */
@Statement(
    id = "four-way-split",
    title = "Four products of half the size",
    chapter = "01-long-multiplication.md",
    bound = "four half-size products and O(n) steps, so O(n²) in all",
    task =
        """
        Return x · y from exactly four products of half the size. With x = aB^m + b and
        y = cB^m + d, where m is half the longer length, they are ac, ad, bc and bd.

        Example: for 2113 × 3121 they are 21 × 31, 21 × 21, 13 × 31 and 13 × 21.
        """
            + SplitSuite.RECURSE
            + ProductSuite.OPERANDS,
    hints = {
      "Multiply out (aB^m + b)(cB^m + d). Which of its multiplications are only shifts?",
      "Cut both operands at the same m, counted from the right, even if one of them is short.",
      "Hand short operands to your Schoolbook. Otherwise take m = ⌈n/2⌉ for the longer length n,"
          + " and cut with high(m) and low(m). Return ac shifted by 2m, plus ad + bc shifted by m,"
          + " plus bd."
    })
public class FourWaySplitSuite extends SplitSuite {
  /** Two parts, four products. */
  public FourWaySplitSuite() {
    super(2, 4);
  }
}

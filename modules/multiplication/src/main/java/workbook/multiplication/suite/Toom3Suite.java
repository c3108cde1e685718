package workbook.multiplication.suite;

import workbook.harness.Statement;

/** States and grades toom-3. */
@Statement(
    id = "toom-3",
    title = "Toom-3",
    chapter = "03-toom-and-strassen.md",
    bound = "five third-size products and O(n) steps, so O(n^log₃5) in all, where log₃5 ≈ 1.465",
    challenge = true,
    task =
        """
        Return x · y from exactly five products of a third of the size. If the longer operand has n
        digits, theirs may have at most n/3 + 8. Any five small points of evaluation will do.

        Example: at 0, 1, −1, 2 and ∞, the products for 129123 × 783456 are 23 × 56, 126 × 168,
        −56 × 100, 253 × 436 and 12 × 78.
        """
            + SplitSuite.RECURSE
            + ProductSuite.OPERANDS,
    hints = {
      "Read the three pieces of each operand as the coefficients of a polynomial. How many"
          + " coefficients has the product of the two?",
      "Five values fix five coefficients, and each value of the product is one short product. At"
          + " 0, 1, −1, 2 and ∞, only the value at −1 can be negative.",
      "w(0) and w(∞) are c0 and c4. Half the sum of w(1) and w(−1) is c0 + c2 + c4, and half their"
          + " difference is c1 + c3. Take c0 + 4·c2 + 16·c4 + 2(c1 + c3) from w(2) to leave 6·c3."
          + " Use times and divideExactly, and a base case of at least 5 digits."
    })
public class Toom3Suite extends SplitSuite {
  /** Three parts, five products. */
  public Toom3Suite() {
    super(3, 5);
  }
}

package workbook.multiplication.suite;

import java.util.Set;
import workbook.harness.Statement;

/** States and grades square-pruned. */
@Statement(
    id = "square-pruned",
    title = "Square with pruning",
    chapter = "07-trimming-the-tree.md",
    bound = CallTreeSuite.BOUND,
    task =
        """
        Square a decimal number as in square-by-differences, with rule 4: whenever the high part a₁
        is one digit, compute the middle term 2a₁a₂ directly, and call only a₁ and a₂.

        Example: 789 calls 7 and 89. The whole tree of 123456789 has 37 calls.
        """
            + CallTreeSuite.SMALLER,
    hints = {
      "For which lengths n is the high part one digit?",
      "If a₁ is a digit, then 2a₁ is a small int, and a Natural can multiply by one of those.",
      "For two or three digits, cut off the first. The middle term is low.times(2 * thatDigit), and"
          + " both squares still come from smaller. Hand every other length to your"
          + " SquareByDifferences, with the same smaller."
    })
public class SquarePrunedSuite extends FixedRulesSuite {
  /** Rule 4. */
  public SquarePrunedSuite() {
    super(Set.of(SquaringRule.PRUNE), 37, 8, 14, 33, 254);
  }
}

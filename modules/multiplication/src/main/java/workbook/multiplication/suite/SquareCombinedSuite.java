package workbook.multiplication.suite;

import java.util.Set;
import workbook.harness.Statement;

/** States and grades square-combined. */
@Statement(
    id = "square-combined",
    title = "Square with all three rules",
    chapter = "07-trimming-the-tree.md",
    bound = CallTreeSuite.BOUND,
    task =
        """
        Square a decimal number as in square-by-differences, with the rules of square-balanced,
        square-pruned and square-shortcuts together. A shortcut applies only where neither balancing
        nor pruning did.

        Example: 4444 calls 44 alone, which calls 4 twice. The tree of 123456789 has 27 calls.
        """
            + CallTreeSuite.SMALLER,
    hints = {
      "You have written every case already. Only the choice among them is new.",
      "Whether balancing or pruning applies depends on the length alone.",
      "One digit is a leaf. An odd length, or a length of two, loses its first digit as in"
          + " SquareBalanced with pruning. Every other length goes to SquareShortcuts."
    })
public class SquareCombinedSuite extends FixedRulesSuite {
  /** Rules 3, 4 and 5. */
  public SquareCombinedSuite() {
    super(Set.of(SquaringRule.values()), 27, 4, 12, 15, 186);
  }
}

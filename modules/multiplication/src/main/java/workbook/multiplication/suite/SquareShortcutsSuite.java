package workbook.multiplication.suite;

import java.util.Set;
import workbook.harness.Statement;

/** States and grades square-shortcuts. */
@Statement(
    id = "square-shortcuts",
    title = "Square with shortcuts",
    chapter = "07-trimming-the-tree.md",
    bound = CallTreeSuite.BOUND,
    task =
        """
        Square a decimal number as in square-by-differences, with rule 5. If the two parts are equal,
        call only a₁. If their distance d is k · 10^p, for a digit k from 1 to 9 and any p ≥ 0, call
        only a₁ and d, and get a₂² from their squares.

        Example: 101131 calls 101 and 30. The whole tree of 123456789 has 35 calls.
        """
            + CallTreeSuite.SMALLER,
    hints = {
      "The low part is a₁ + d or a₁ − d. What is its square?",
      "a₂² = a₁² + d² ± 2a₁d. When d is k · 10^p, the last term is a small multiple of a₁, shifted.",
      "If d is zero, then a₂² = a₁² and the middle term is twice that. If d.low(d.length() − 1) is"
          + " zero, form high.times(2k).shift(p), and add it to a₁² + d² if the low part is the"
          + " larger, or else subtract it. Then go on as in the plain method."
    })
public class SquareShortcutsSuite extends FixedRulesSuite {
  /** Rule 5. */
  public SquareShortcutsSuite() {
    super(Set.of(SquaringRule.SHORTCUTS), 35, 3, 19, 14, 231);
  }
}

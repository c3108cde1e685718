package workbook.multiplication.suite;

import java.util.List;
import java.util.Set;
import workbook.harness.Statement;

/** States and grades square-by-differences. */
@Statement(
    id = "square-by-differences",
    title = "Square by differences",
    chapter = "05-squaring-by-differences.md",
    bound = "O(n^log₂3) steps, where log₂3 ≈ 1.585",
    task =
        """
        Return a², in the base B of a, which is 2 or 10. Square one digit directly, with no call.
        Cut a number of n ≥ 2 digits into a low part a₂ of its last m = ⌈n/2⌉ digits and a high part
        a₁. Then make three calls, on a₁, a₂ and |a₁ − a₂|, and build the square from theirs.

        Example: 3163 calls 31, 63 and 32, and its square is 10004569.
        """
            + CallTreeSuite.SMALLER,
    hints = {
      "Multiply out (a₁B^m + a₂)². Which term is not a square?",
      "Multiply out (a₁ − a₂)² too, and solve it for 2a₁a₂.",
      "For one digit, return a.times(a.digit(0)). Otherwise get H, L and D, the squares of the high"
          + " part, the low part and their distance. Return H shifted by 2m, plus H + L − D shifted"
          + " by m, plus L. Add H and L before you subtract D."
    })
public class SquareByDifferencesSuite extends FixedRulesSuite {
  /** Rules 1 and 2 alone. */
  public SquareByDifferencesSuite() {
    super(Set.of(), 58, 10, 25, 49, 334);
  }

  @Override
  List<Integer> bases() {
    return BASES;
  }
}

package workbook.multiplication.suite;

import java.util.List;
import java.util.Set;
import workbook.harness.Statement;
import workbook.harness.notation.Arguments;
import workbook.multiplication.BalancedSquarer;
import workbook.multiplication.Natural;
import workbook.multiplication.RecursiveSquarer;

/** States and grades square-balanced. */
@Statement(
    id = "square-balanced",
    title = "Square with balancing",
    chapter = "07-trimming-the-tree.md",
    bound = CallTreeSuite.BOUND,
    task =
        """
        Square a decimal number as in square-by-differences, with rule 3: for an odd length n ≥ 3,
        the high part a₁ is the first digit alone. Compute the middle term 2a₁a₂ directly, and call
        only a₁ and a₂. If `prune` is true, apply the rule of square-pruned as well.

        Example: 56789 calls 5 and 6789. The tree of 123456789 has 39 calls, or 31 with pruning.
        """
            + CallTreeSuite.SMALLER,
    hints = {
      "After you cut off the first digit, how many places does the low part fill?",
      "Balancing and pruning both cut off the first digit, and multiply the rest by twice that"
          + " digit. Which length is pruned but not"
          + " balanced?",
      "If n is odd and above 1, or if you prune and n is 2, take m = n − 1. The middle term is"
          + " low.times(2 * firstDigit), and the shifts are by m and 2m. Hand every other length to"
          + " your SquareByDifferences."
    })
public class SquareBalancedSuite extends CallTreeSuite<BalancedSquarer> {
  @Override
  List<Variant> variants() {
    Set<SquaringRule> both = Set.of(SquaringRule.BALANCE, SquaringRule.PRUNE);
    return List.of(
        new Variant(step(answer(), false), Set.of(SquaringRule.BALANCE), 39, 10, 15, 39, 255),
        new Variant(step(answer(), true), both, 31, 8, 12, 33, 207));
  }

  @Override
  protected Object run(BalancedSquarer answer, Arguments arguments) {
    Natural a = decimal(arguments);
    boolean prune = arguments.next("prune", boolean.class);
    arguments.end();
    return recurse(step(answer, prune), a);
  }

  /** The answer, with its pruning fixed. */
  static RecursiveSquarer step(BalancedSquarer answer, boolean prune) {
    return (a, smaller) -> answer.square(a, prune, smaller);
  }
}

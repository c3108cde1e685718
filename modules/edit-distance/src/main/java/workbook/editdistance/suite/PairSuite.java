package workbook.editdistance.suite;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import workbook.harness.Suite;
import workbook.harness.cost.Bound;

/**
 * What the exercises on two strings share: their inputs, and the meaning of O(mn) steps.
 *
 * @param <A> the interface that an answer implements
 */
public abstract class PairSuite<A> extends Suite<A> {
  private static final int FIXED_LENGTH = 16;
  private static final int STEPS_PER_CELL = 1_500;

  /** Only this package's suites extend it. */
  PairSuite() {}

  /** Calls the answer on the two strings, and holds its result against the oracle. */
  abstract void check(Pair pair);

  /** So short that plain recursion, which is right but slow, keeps its points for being right. */
  @Provide
  Arbitrary<Pair> shortPairs() {
    return Pairs.upTo(7);
  }

  @Provide
  Arbitrary<Pair> pairs() {
    return Pairs.upTo(24);
  }

  /** Long enough for several words, or tiles, of 64. */
  @Provide
  Arbitrary<Pair> longPairs() {
    return Arbitraries.oneOf(Pairs.upTo(12), Pairs.prefixesUpTo(200));
  }

  final void checkEdgeCases() {
    Pairs.EDGE_CASES.forEach(this::check);
  }

  /** Checks every two of these lengths. */
  final void checkLengths(int... lengths) {
    for (int m : lengths) {
      for (int n : lengths) {
        check(Pair.random(m, n, random()));
      }
    }
  }

  /** Lets both lengths grow together, and then each on its own. */
  final void verifyStepsGrowLikeMn() {
    steps(Bound.N_SQUARED)
        .sizes(35, 140) // Beyond this, colliding hash codes would make a memo look cubic.
        .ceiling(STEPS_PER_CELL)
        .on("two random strings of length n", (n, random) -> check(Pair.random(n, n, random)))
        .on("two runs of one letter", (n, random) -> check(Pair.overwritten("a".repeat(n), 2)))
        .verify();
    // Fair answers grow unevenly on so thin a table, as when hash codes of (i, j) collide. The
    // ceiling alone stops a loop over the square of the greater length.
    steps(new Bound("mn", n -> n * FIXED_LENGTH))
        .sizes(2_048, 4_096)
        .ceiling(STEPS_PER_CELL)
        .ceilingOnly()
        .on(
            "random strings of lengths n and " + FIXED_LENGTH,
            (n, random) -> check(Pair.random(n, FIXED_LENGTH, random)))
        .on(
            "random strings of lengths " + FIXED_LENGTH + " and n",
            (n, random) -> check(Pair.random(FIXED_LENGTH, n, random)))
        .verify();
  }

  /** The ceiling has room for a few rows of boxed numbers in maps, and none for a table of ints. */
  final void verifySpaceIsLinear() {
    space(Bound.N)
        .sizes(150, 600)
        .ceiling(200)
        .on("two random strings of length n", (n, random) -> check(Pair.random(n, n, random)))
        .verify();
  }
}

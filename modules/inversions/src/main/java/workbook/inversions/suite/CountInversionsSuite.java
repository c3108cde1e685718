package workbook.inversions.suite;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import workbook.harness.Check;
import workbook.harness.Cost;
import workbook.harness.Statement;
import workbook.harness.Suite;
import workbook.harness.cost.Bound;
import workbook.harness.input.IntInputs;
import workbook.harness.input.Sizes;
import workbook.inversions.InversionCounter;

/** States and grades count-inversions. */
@Statement(
    id = "count-inversions",
    title = "Count inversions",
    chapter = "01-counting-inversions.md",
    bound = "O(n log n) steps",
    task =
        """
        Count the pairs of positions i < j with `values[i] > values[j]`. There are up to 150,000
        values, which are any ints, and equal values are no inversion. Use any method, but leave the
        array as it is.

        Example: 2, 4, 1, 3, 5 has 3 inversions.
        """,
    hints = {
      "Cut the array in half. Where can the two positions of an inversion lie?",
      "Pairs with a position in each half are easy to count if both halves are sorted. So let the"
          + " recursion sort as well as count.",
      "Merge sort a copy. Whenever the merge takes a value from the right half, add the number of"
          + " values still waiting in the left half. On a tie take from the left. Sum in a long."
    })
public class CountInversionsSuite extends Suite<InversionCounter> {
  @SuppressWarnings("ArrayRecordComponent") // Cases are never compared.
  private record Case(int[] values, long inversions) {}

  @Test
  @Check(name = "worked examples and edge cases", points = 2)
  void examples() {
    expect(answer().count(new int[] {2, 4, 1, 3, 5}), 3);
    expect(answer().count(new int[] {}), 0);
    expect(answer().count(new int[] {7}), 0);
    expect(answer().count(new int[] {1, 3, 2}), 1);
    expect(answer().count(new int[] {5, 4, 3, 2, 1}), 10);
    expect(answer().count(new int[] {Integer.MAX_VALUE, Integer.MIN_VALUE, 0}), 2);
    count(2, 2, 1);
    count(0, 31); // This and the next have the same hash code.
    count(1, 0);
    repeatCalls();
    for (int n : Sizes.around(130)) {
      count(IntInputs.RANDOM.of(n, random()));
    }
    IntInputs.ALL.forEach(input -> count(input.of(131, random())));
    ifAffordable(() -> count(IntInputs.EXTREMES.of(1_025, random())));
  }

  @Property
  @Check(name = "agrees with checking every pair", points = 4)
  void agreesWithEveryPair(@ForAll("arrays") int[] values) {
    count(values);
  }

  @Test
  @Cost(name = "grows like n log n", points = 4)
  void cost() {
    steps(Bound.N_LOG_N)
        .sizes(1_024, 16_384)
        .ceiling(600)
        .checkedBy(this::check)
        .on("random input", (n, random) -> spread(Order.random(n, random)))
        .on("sorted input", (n, random) -> spread(Order.sorted(n)))
        .on("equal values", (n, random) -> new Case(new int[n], 0))
        .on("reversed input", (n, random) -> spread(Order.reversed(n)))
        .on("values that rise and then fall", (n, random) -> spread(Order.organPipe(n)))
        .on("values that zigzag", (n, random) -> spread(Order.zigzag(n)))
        .on(
            "three different values",
            (n, random) -> spread(Order.ofThree(n, i -> random.nextInt(3))))
        .on("two tight clusters far apart", (n, random) -> clustered(Order.reversed(n)))
        .atLimit("the longest input", Order.LONGEST, (n, random) -> spread(Order.almostReversed(n)))
        .atLimit(
            "two long runs of ties",
            Order.LONGEST - 1,
            (n, random) -> spread(Order.ofThree(n, i -> i < n / 2 ? 1 : 0)))
        .verify();
  }

  /** Short arrays, some full of ties and some of values from the whole range. */
  @Provide
  Arbitrary<int[]> arrays() {
    return Arbitraries.oneOf(
        Arbitraries.integers().between(0, 5).array(int[].class).ofMaxSize(40),
        Arbitraries.integers().array(int[].class).ofMaxSize(150));
  }

  private void count(int... values) {
    expect(answer().count(values), Order.everyPair(values));
  }

  private void check(Case given) {
    expect(answer().count(given.values()), given.inversions());
  }

  private static Case spread(Order order) {
    return new Case(order.spread(), order.inversions());
  }

  private static Case clustered(Order order) {
    return new Case(order.clustered(), order.inversions());
  }
}

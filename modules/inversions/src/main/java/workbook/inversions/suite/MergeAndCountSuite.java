package workbook.inversions.suite;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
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
import workbook.harness.input.Input;
import workbook.harness.input.IntInputs;
import workbook.harness.input.Sizes;
import workbook.harness.notation.Arguments;
import workbook.harness.notation.Display;
import workbook.inversions.CountingMerger;
import workbook.meter.Ban;

/** States and grades merge-and-count. */
@Statement(
    id = "merge-and-count",
    title = "Merge and count",
    chapter = "01-counting-inversions.md",
    bound = "O(n) steps, for n values in all",
    usage = "LEFT RIGHT",
    task =
        """
        `left` and `right` each hold up to 150,000 ints of any size in non-decreasing order, and
        either may be empty. Write all their values into `merged`, which has just room for them, in
        non-decreasing order. Return the number of pairs (i, j) with `left[i] > right[j]`. Leave
        `left` and `right` as they are. The library's sorts and sorted collections are not allowed.

        Example: 2, 4, 7, 9 and 1, 4, 5, 8 merge into 1, 2, 4, 4, 5, 7, 8, 9, with 9 such pairs.
        """,
    hints = {
      "Suppose that `left[i] > right[j]`. Which other left values must be greater than `right[j]`?",
      "When a merge takes a right value, the left values that are still waiting are exactly those"
          + " greater than it. You can count them without looking at them.",
      "Keep an index into each array, and move the smaller front value to `merged`, the left one"
          + " on a tie. When you take from the right, add `left.length - i` to a long. When one"
          + " array runs out, copy the rest of the other."
    })
public class MergeAndCountSuite extends Suite<CountingMerger> {
  private static final int LONGEST = Order.LONGEST;

  @SuppressWarnings("ArrayRecordComponent") // Cases are never compared.
  private record Case(int[] left, int[] right, int[] merged, long crossings) {}

  @Test
  @Check(name = "worked examples and edge cases", points = 2)
  void examples() {
    merge(new int[] {2, 4, 7, 9}, new int[] {1, 4, 5, 8}, 9);
    merge(new int[] {}, new int[] {}, 0);
    merge(new int[] {1, 2}, new int[] {}, 0);
    merge(new int[] {}, new int[] {1, 2}, 0);
    merge(new int[] {3, 4, 5}, new int[] {1, 2}, 6);
    merge(new int[] {Integer.MAX_VALUE}, new int[] {Integer.MIN_VALUE, Integer.MAX_VALUE}, 1);
    int[] both = {1, 2, 2, 3};
    merge(both, both, 5);
    for (Input<int[]> input : IntInputs.ALL) {
      check(drawn(input, 65, 66, random()));
    }
    for (Sizes.Pair lengths : Sizes.unequal(257)) {
      ifAffordable(
          () -> check(drawn(IntInputs.EXTREMES, lengths.first(), lengths.second(), random())));
    }
  }

  @Property
  @Check(name = "agrees with checking every pair", points = 4)
  void agreesWithEveryPair(@ForAll("sorted") int[] left, @ForAll("sorted") int[] right) {
    merge(left, right, Order.everyPair(joined(left, right)));
  }

  @Test
  @Cost(name = "grows like n", points = 4)
  void cost() {
    steps(Bound.N)
        .sizes(1_024, 16_384)
        .ceiling(1_000)
        .checkedBy(this::check)
        .on("left values above all right ones", (n, random) -> ranges(n / 2, n / 2, 0))
        .on("left values below all right ones", (n, random) -> ranges(n / 2, 0, n / 2))
        .on("equal values", (n, random) -> known(new int[n / 2], new int[n / 2], 0))
        .on("randomly interleaved values", MergeAndCountSuite::interleaved)
        .on(
            "three different values",
            (n, random) -> drawn(IntInputs.FEW_VALUES, n / 2, n / 2, random))
        .on(
            "equal values between two others",
            (n, random) -> drawn(IntInputs.TIES_INSIDE, n / 2, n / 2, random))
        .on(
            "a short left array",
            (n, random) -> drawn(IntInputs.RANDOM, n / 4 - 1, n - n / 4, random))
        .on(
            "a short right array",
            (n, random) -> drawn(IntInputs.RANDOM, n - n / 4, n / 4 - 1, random))
        .atLimit(
            "the longest arrays, left above right",
            2 * LONGEST,
            (n, random) -> ranges(LONGEST, LONGEST, 0))
        .atLimit("long runs of ties", 2 * LONGEST, (n, random) -> counted(twoRuns(1), twoRuns(0)))
        .atLimit(
            "one value and the longest array",
            LONGEST,
            (n, random) -> drawn(IntInputs.RISING, 1, n, random))
        .atLimit(
            "the longest array and one value",
            LONGEST,
            (n, random) -> drawn(IntInputs.RISING, n, 1, random))
        .verify();
  }

  @Provide
  Arbitrary<int[]> sorted() {
    return Arbitraries.oneOf(
            Arbitraries.integers().between(0, 5).array(int[].class).ofMaxSize(20),
            Arbitraries.integers().array(int[].class).ofMaxSize(60))
        .map(MergeAndCountSuite::inOrder);
  }

  @Override
  protected List<Ban> bans() {
    return List.of(Ban.librarySort("the merge is yours to write."));
  }

  /** Prints the merged values, and the count below them. */
  @Override
  protected Object run(CountingMerger answer, Arguments arguments) {
    int[] left = arguments.next("left", int[].class);
    int[] right = arguments.next("right", int[].class);
    arguments.end();
    arguments.require(Arrays.equals(left, inOrder(left)), "LEFT must be in non-decreasing order.");
    arguments.require(
        Arrays.equals(right, inOrder(right)), "RIGHT must be in non-decreasing order.");
    int[] merged = new int[left.length + right.length];
    long crossings = answer.merge(left, right, merged);
    return List.of(merged, crossings);
  }

  @Override
  protected Optional<List<String>> runArguments(Method method, Object[] arguments) {
    return super.runArguments(method, arguments).map(words -> words.subList(0, 2));
  }

  private void merge(int[] left, int[] right, long crossings) {
    check(known(left, right, crossings));
  }

  private void check(Case given) {
    int[] expected = given.merged();
    int[] merged = new int[expected.length];
    expect(answer().merge(given.left(), given.right(), merged), given.crossings());
    require(
        Arrays.equals(merged, expected),
        () ->
            "but merged holds %s, expected %s%s"
                .formatted(
                    Display.of(merged),
                    Display.of(expected),
                    Display.firstDifference(merged, expected)));
  }

  private static Case ranges(int length, int leftStart, int rightStart) {
    return known(
        IntStream.range(leftStart, leftStart + length).toArray(),
        IntStream.range(rightStart, rightStart + length).toArray(),
        leftStart > rightStart ? (long) length * length : 0);
  }

  /** Deals the numbers below n to the two sides. Below {@code left[i]} lie i left values. */
  private static Case interleaved(int n, Random random) {
    int[] left = IntStream.range(0, n).filter(value -> random.nextBoolean()).toArray();
    int[] right = IntStream.range(0, n).filter(v -> Arrays.binarySearch(left, v) < 0).toArray();
    return known(left, right, IntStream.range(0, left.length).mapToLong(i -> left[i] - i).sum());
  }

  private static Case drawn(Input<int[]> input, int leftLength, int rightLength, Random random) {
    return counted(inOrder(input.of(leftLength, random)), inOrder(input.of(rightLength, random)));
  }

  /** Has the library find, for each left value, how many right values lie below it. */
  private static Case counted(int[] left, int[] right) {
    double[] rights = Arrays.stream(right).asDoubleStream().toArray();
    return known(
        left,
        right,
        Arrays.stream(left)
            .mapToLong(value -> -1 - Arrays.binarySearch(rights, value - 0.5))
            .sum());
  }

  private static Case known(int[] left, int[] right, long crossings) {
    return new Case(left, right, inOrder(joined(left, right)), crossings);
  }

  /** The longest array, half of it {@code low} and half of it one more. */
  private static int[] twoRuns(int low) {
    return IntStream.range(0, LONGEST).map(i -> low + 2 * i / LONGEST).toArray();
  }

  private static int[] joined(int[] left, int[] right) {
    int[] joined = Arrays.copyOf(left, left.length + right.length);
    System.arraycopy(right, 0, joined, left.length, right.length);
    return joined;
  }

  private static int[] inOrder(int[] values) {
    int[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted;
  }
}

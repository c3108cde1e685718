package workbook.inversions.suite;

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
import workbook.inversions.InversionCounter;

/** States and grades count-inversions. */
@Statement(
    id = "count-inversions",
    title = "Count inversions",
    chapter = "01-counting-inversions.md",
    bound = "O(n log n) steps",
    task =
        """
        Count the pairs of positions i < j with `values[i] > values[j]`. The values are any ints,
        and equal values are no inversion. Use any method, but leave the array as it is.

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
  @Test
  @Check(name = "worked examples and edge cases", points = 2)
  void examples() {
    expect(answer().count(new int[] {2, 4, 1, 3, 5}), 3);
    expect(answer().count(new int[] {}), 0);
    expect(answer().count(new int[] {7}), 0);
    expect(answer().count(new int[] {1, 3, 2}), 1);
    expect(answer().count(new int[] {5, 4, 3, 2, 1}), 10);
  }

  @Property
  @Check(name = "agrees with checking every pair", points = 4)
  void agreesWithEveryPair(@ForAll("arrays") int[] values) {
    expect(answer().count(values), everyPair(values));
  }

  @Test
  @Cost(name = "grows like n log n", points = 4)
  void cost() {
    steps(Bound.N_LOG_N)
        .sizes(1_040, 66_560) // From 65,537 reversed values on, the count overflows an int.
        .ceiling(600)
        .on("reversed input", (n, random) -> expect(answer().count(reversed(n)), n * (n - 1L) / 2))
        .on(
            "sorted input",
            (n, random) -> expect(answer().count(IntStream.range(0, n).toArray()), 0))
        .on("equal values", (n, random) -> expect(answer().count(new int[n]), 0))
        .on("random input", this::countRandom)
        .verify();
  }

  /** Short arrays, some full of ties and some of values from the whole range. */
  @Provide
  Arbitrary<int[]> arrays() {
    return Arbitraries.oneOf(
        Arbitraries.integers().between(0, 5).array(int[].class).ofMaxSize(40),
        Arbitraries.integers().array(int[].class).ofMaxSize(150));
  }

  /**
   * Random blocks of 65 values, in random order, each block with a range of its own. Checking every
   * pair within a block, and every pair of blocks, is then quick.
   */
  private void countRandom(int n, Random random) {
    int size = 65;
    int[] ranges = random.ints(-8_000, 8_000).distinct().limit(n / size).toArray();
    int[] values = new int[n];
    long inversions = everyPair(ranges) * size * size;
    for (int block = 0; block < ranges.length; block++) {
      int lowest = ranges[block] * 250_000;
      int[] part = random.ints(size, lowest, lowest + 250_000).toArray();
      System.arraycopy(part, 0, values, block * size, size);
      inversions += everyPair(part);
    }
    expect(answer().count(values), inversions);
  }

  private static int[] reversed(int n) {
    return IntStream.range(0, n).map(i -> n - i).toArray();
  }

  private static long everyPair(int[] values) {
    long inversions = 0;
    for (int i = 0; i < values.length; i++) {
      for (int j = i + 1; j < values.length; j++) {
        inversions += values[i] > values[j] ? 1 : 0;
      }
    }
    return inversions;
  }
}

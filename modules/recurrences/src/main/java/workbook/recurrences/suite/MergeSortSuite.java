package workbook.recurrences.suite;

import java.util.List;
import java.util.stream.IntStream;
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
import workbook.meter.Ban;
import workbook.recurrences.Sorter;

/** States and grades merge-sort. */
@Statement(
    id = "merge-sort",
    title = "Merge sort",
    chapter = "03-merge-sort.md",
    bound = "O(n log n) steps",
    task =
        """
        Return an array of the same values in non-decreasing order, repeats included. The values
        are any ints, and there may be none. Leave `values` as it is. The library's sorts, sorted
        collections and priority queues are not allowed.

        Example: 5, 2, 7, 4, 8, 1, 6, 3 gives 1, 2, 3, 4, 5, 6, 7, 8.
        """,
    hints = {
      "Suppose that each half were sorted already. Where could the smallest value of all be?",
      "Merge two sorted arrays by taking the smaller front value again and again. To get two sorted"
          + " arrays, sort each half with the very method that you are writing.",
      "With at most one value, return a copy. Otherwise copy out the two halves, sort each, and"
          + " merge them into a new array with an index into each. When one half runs out, copy the"
          + " rest of the other."
    })
public class MergeSortSuite extends Suite<Sorter> {
  @Test
  @Check(name = "worked examples and edge cases", points = 2)
  void examples() {
    sort(5, 2, 7, 4, 8, 1, 6, 3);
    sort();
    sort(7);
    sort(2, 1, 2);
    sort(Integer.MAX_VALUE, 0, Integer.MAX_VALUE, Integer.MIN_VALUE);
  }

  @Property
  @Check(name = "agrees with the library's sort", points = 4)
  void agreesWithLibrary(@ForAll("arrays") int[] values) {
    sort(values);
  }

  @Test
  @Cost(name = "grows like n log n", points = 4)
  void cost() {
    steps(Bound.N_LOG_N)
        .sizes(1_024, 16_384)
        .ceiling(600)
        .on("reversed input", (n, random) -> sort(IntArrays.falling(n)))
        .on("sorted input", (n, random) -> sort(IntArrays.rising(n)))
        .on("equal values", (n, random) -> sort(new int[n]))
        .on("values that rise and then fall", (n, random) -> sort(peaked(n)))
        .on("random input", (n, random) -> sort(random.ints(n).toArray()))
        .verify();
  }

  @Provide
  Arbitrary<int[]> arrays() {
    return IntArrays.any();
  }

  @Override
  protected List<Ban> bans() {
    return List.of(Ban.librarySort("the sort is yours to write."));
  }

  private void sort(int... values) {
    expect(answer().sort(values), IntArrays.sorted(values));
  }

  private static int[] peaked(int n) {
    return IntStream.range(0, n).map(i -> Math.min(i, n - i)).toArray();
  }
}

package workbook.recurrences.suite;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** The inputs that the topic's suites share. */
final class IntArrays {
  private IntArrays() {}

  /** Short arrays, some full of ties and some of values from the whole range. */
  static Arbitrary<int[]> any() {
    return Arbitraries.oneOf(
        Arbitraries.integers().between(-5, 5).array(int[].class).ofMaxSize(30),
        Arbitraries.integers().array(int[].class).ofMaxSize(150));
  }

  static int[] rising(int n) {
    return IntStream.range(0, n).toArray();
  }

  static int[] falling(int n) {
    return IntStream.range(0, n).map(i -> n - i).toArray();
  }

  static int[] sorted(int[] values) {
    int[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted;
  }
}

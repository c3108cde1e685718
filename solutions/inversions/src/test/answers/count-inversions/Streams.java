// passed: streams throughout; sorting afresh in each call costs one more logarithm.
package inversions;

import java.util.Arrays;
import java.util.stream.Stream;
import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  @Override
  public long count(int[] values) {
    if (values.length < 2) {
      return 0;
    }
    int[] left = Arrays.stream(values).limit(values.length / 2).toArray();
    int[] right = Arrays.stream(values).skip(values.length / 2).toArray();
    long[] sorted = Arrays.stream(left).mapToLong(value -> 2L * value).sorted().toArray();
    // An odd key is never found, so the search gives the place after all equal values.
    long across =
        Arrays.stream(right)
            .map(value -> -Arrays.binarySearch(sorted, 2L * value + 1) - 1)
            .mapToLong(place -> sorted.length - place)
            .sum();
    return across + Stream.of(left, right).mapToLong(this::count).sum();
  }
}

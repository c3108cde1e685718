// passed: streams the pairs of each point with the next 15, and prints each.
package closestpair;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import workbook.closestpair.Pair;
import workbook.closestpair.Point;
import workbook.closestpair.StripScanner;

public final class StripScan implements StripScanner {
  @Override
  public Optional<Pair> scan(Point[] strip, int middle, long deltaSquared) {
    return IntStream.range(0, strip.length)
        .boxed()
        .peek(i -> System.out.println("from " + strip[i]))
        .flatMap(
            i ->
                Arrays.stream(strip, i + 1, Math.min(strip.length, i + 16))
                    .map(other -> new Pair(other, strip[i])))
        .min(Comparator.comparingLong(Distance::squared))
        .filter(pair -> Distance.squared(pair) < deltaSquared);
  }
}

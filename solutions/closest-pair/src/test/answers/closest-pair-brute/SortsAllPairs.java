// passed: lists every ordered pair in a stream, and sorts them.
package closestpair;

import java.util.Comparator;
import java.util.stream.IntStream;
import workbook.closestpair.Pair;
import workbook.closestpair.PairFinder;
import workbook.closestpair.Point;

public final class ClosestPairBrute implements PairFinder {
  @Override
  public Pair closest(Point[] points) {
    return IntStream.range(0, points.length)
        .boxed()
        .flatMap(
            i ->
                IntStream.range(0, points.length)
                    .filter(j -> j != i)
                    .mapToObj(j -> new Pair(points[i], points[j])))
        .sorted(Comparator.comparingLong(Distance::squared))
        .findFirst()
        .orElseThrow(IllegalArgumentException::new);
  }
}

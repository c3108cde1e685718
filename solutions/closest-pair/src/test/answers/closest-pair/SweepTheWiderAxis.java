// too-slow: quick on random points and on any one line, but not on two far clusters.
package closestpair;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.function.ToIntFunction;
import workbook.closestpair.Pair;
import workbook.closestpair.PairFinder;
import workbook.closestpair.Point;

public final class ClosestPair implements PairFinder {
  @Override
  public Pair closest(Point[] points) {
    if (points.length < 2) {
      throw new IllegalArgumentException();
    }
    ToIntFunction<Point> axis =
        spread(points, Point::x) >= spread(points, Point::y) ? Point::x : Point::y;
    Point[] sorted = points.clone();
    Arrays.sort(sorted, Comparator.comparingInt(axis));
    int[] along = Arrays.stream(sorted).mapToInt(axis).toArray();
    Pair best = new Pair(sorted[0], sorted[1]);
    long least = Distance.squared(best);
    for (int i = 0; i < sorted.length; i++) {
      for (int j = i + 1; j < sorted.length && Distance.squared(along[i], along[j]) < least; j++) {
        if (Distance.squared(sorted[i], sorted[j]) < least) {
          best = new Pair(sorted[i], sorted[j]);
          least = Distance.squared(best);
        }
      }
    }
    return best;
  }

  private static int spread(Point[] points, ToIntFunction<Point> axis) {
    IntSummaryStatistics range = Arrays.stream(points).mapToInt(axis).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}

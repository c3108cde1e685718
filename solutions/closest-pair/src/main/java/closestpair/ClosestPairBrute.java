package closestpair;

import workbook.closestpair.Pair;
import workbook.closestpair.PairFinder;
import workbook.closestpair.Point;

/** Finds a closest pair by measuring every pair, in Θ(n²) time and constant space. */
public final class ClosestPairBrute implements PairFinder {
  @Override
  public Pair closest(Point[] points) {
    if (points.length < 2) {
      throw new IllegalArgumentException("a pair needs at least two points");
    }
    Pair best = new Pair(points[0], points[1]);
    long least = Distance.squared(best);
    for (int i = 0; i < points.length; i++) {
      for (int j = i + 1; j < points.length; j++) {
        long distance = Distance.squared(points[i], points[j]);
        if (distance < least) {
          least = distance;
          best = new Pair(points[i], points[j]);
        }
      }
    }
    return best;
  }
}

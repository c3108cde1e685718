package closestpair;

import java.util.Arrays;
import java.util.Comparator;
import workbook.closestpair.Pair;
import workbook.closestpair.PairFinder;
import workbook.closestpair.Point;

/**
 * Finds a closest pair by divide and conquer, merge-sorting by y on the way back up, in O(n log n)
 * time and O(n) space.
 */
public final class ClosestPair implements PairFinder {
  private final PairFinder bruteForce = new ClosestPairBrute();
  private final StripScan stripScan = new StripScan();

  @Override
  public Pair closest(Point[] points) {
    Point[] byX = points.clone();
    Arrays.sort(byX, Comparator.comparingInt(Point::x));
    return solve(byX);
  }

  /** Returns a closest pair. The points arrive sorted by x and are left sorted by y. */
  private Pair solve(Point[] points) {
    if (points.length <= 3) {
      Arrays.sort(points, Comparator.comparingInt(Point::y));
      return bruteForce.closest(points);
    }
    // Splitting by position halves the points even when they all have the same x.
    int mid = points.length / 2;
    int middle = points[mid].x();
    Point[] left = Arrays.copyOfRange(points, 0, mid);
    Point[] right = Arrays.copyOfRange(points, mid, points.length);
    Pair best = closer(solve(left), solve(right));
    mergeByY(left, right, points);
    long deltaSquared = Distance.squared(best);
    return stripScan.scan(strip(points, middle, deltaSquared), middle, deltaSquared).orElse(best);
  }

  private static Pair closer(Pair a, Pair b) {
    return Distance.squared(a) <= Distance.squared(b) ? a : b;
  }

  private static void mergeByY(Point[] left, Point[] right, Point[] merged) {
    int i = 0;
    int j = 0;
    for (int k = 0; k < merged.length; k++) {
      boolean fromLeft = j == right.length || (i < left.length && left[i].y() <= right[j].y());
      merged[k] = fromLeft ? left[i++] : right[j++];
    }
  }

  /** The points less than δ from the line x = middle, in the order given. */
  private static Point[] strip(Point[] points, int middle, long deltaSquared) {
    Point[] strip = new Point[points.length];
    int size = 0;
    for (Point p : points) {
      if (Distance.squared(p.x(), middle) < deltaSquared) {
        strip[size++] = p;
      }
    }
    return Arrays.copyOf(strip, size);
  }
}

// too-slow: every call picks its strip from the whole list by y.
package closestpair;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import workbook.closestpair.Pair;
import workbook.closestpair.PairFinder;
import workbook.closestpair.Point;

public final class ClosestPair implements PairFinder {
  private Point[] byX;
  private int[] placesByY;

  @Override
  public Pair closest(Point[] points) {
    byX = points.clone();
    Arrays.sort(byX, Comparator.comparingInt(Point::x));
    placesByY =
        IntStream.range(0, byX.length)
            .boxed()
            .sorted(Comparator.comparingInt(i -> byX[i].y()))
            .mapToInt(i -> i)
            .toArray();
    return solve(0, byX.length);
  }

  private Pair solve(int lo, int hi) {
    if (hi - lo <= 3) {
      return new ClosestPairBrute().closest(Arrays.copyOfRange(byX, lo, hi));
    }
    int mid = (lo + hi) / 2;
    Pair left = solve(lo, mid);
    Pair right = solve(mid, hi);
    Pair best = Distance.squared(left) < Distance.squared(right) ? left : right;
    long least = Distance.squared(best);
    Point[] strip = new Point[hi - lo];
    int size = 0;
    for (int i : placesByY) {
      if (lo <= i && i < hi && Distance.squared(byX[i].x(), byX[mid].x()) < least) {
        strip[size++] = byX[i];
      }
    }
    return new StripScan().scan(Arrays.copyOf(strip, size), byX[mid].x(), least).orElse(best);
  }
}

// passed: sorts by both axes in every call, keeps ties in the strip and measures 15 neighbours.
package closestpair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import workbook.closestpair.Pair;
import workbook.closestpair.PairFinder;
import workbook.closestpair.Point;

public final class ClosestPair implements PairFinder {
  @Override
  public Pair closest(Point[] points) {
    if (points.length < 2) {
      throw new IllegalArgumentException();
    }
    return solve(List.of(points));
  }

  private static Pair solve(List<Point> points) {
    if (points.size() < 2) {
      return null;
    }
    List<Point> byX = new ArrayList<>(points);
    byX.sort(Comparator.comparing(Point::x).thenComparing(Point::y));
    int mid = byX.size() / 2;
    Pair best = closer(solve(byX.subList(0, mid)), solve(byX.subList(mid, byX.size())));
    System.out.println(byX.size() + " points, best so far " + best);
    long least = length(best);
    List<Point> strip =
        byX.stream()
            .filter(p -> Distance.squared(p.x(), byX.get(mid).x()) <= least)
            .sorted(Comparator.comparing(Point::y))
            .toList();
    for (int i = 0; i < strip.size(); i++) {
      for (int j = i + 1; j < strip.size() && j <= i + 15; j++) {
        best = closer(best, new Pair(strip.get(j), strip.get(i)));
      }
    }
    return best;
  }

  private static Pair closer(Pair a, Pair b) {
    return length(a) < length(b) ? a : b;
  }

  private static long length(Pair pair) {
    return pair == null ? Long.MAX_VALUE : Distance.squared(pair);
  }
}

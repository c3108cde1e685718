// wrong-answer: never divides, and measures only the next 15 points by x and the next 15 by y.
package closestpair;

import java.util.Arrays;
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
    Comparator<Point> byX = Comparator.comparingInt(Point::x);
    Comparator<Point> byY = Comparator.comparingInt(Point::y);
    Pair best = new Pair(points[0], points[1]);
    for (Comparator<Point> order : List.of(byX.thenComparing(byY), byY.thenComparing(byX))) {
      Point[] sorted = points.clone();
      Arrays.sort(sorted, order);
      for (int i = 0; i < sorted.length; i++) {
        for (int j = i + 1; j < sorted.length && j <= i + 15; j++) {
          if (Distance.squared(sorted[i], sorted[j]) < Distance.squared(best)) {
            best = new Pair(sorted[i], sorted[j]);
          }
        }
      }
    }
    return best;
  }
}

package workbook.closestpair.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import workbook.closestpair.Pair;
import workbook.closestpair.Point;

/** Judges a pair that an answer returned. Any closest pair passes, in either order. */
final class Pairs {
  /** Up to this many points every pair is measured, so that a message can name the very closest. */
  private static final int FEW = 200;

  private Pairs() {}

  /** What is wrong with the pair as a closest pair of these points, if anything. */
  static Optional<String> fault(Pair pair, Point[] points) {
    List<Point> unused = new ArrayList<>(Arrays.asList(points));
    for (Point point : List.of(pair.first(), pair.second())) {
      if (!unused.remove(point)) {
        boolean once = Arrays.asList(points).contains(point);
        return Optional.of("but " + point + (once ? " occurs only once" : " is not in the input"));
      }
    }
    return closerThan(squared(pair), points)
        .map(better -> "at squared distance " + squared(pair) + ", but " + describe(better));
  }

  /** Some two of the points whose squared distance is less than the one given. */
  static Optional<Pair> closerThan(long squaredDistance, Point[] points) {
    if (points.length > FEW) {
      return Cells.closerThan(squaredDistance, points);
    }
    Optional<Pair> best = Optional.empty();
    for (int i = 0; i < points.length; i++) {
      for (int j = i + 1; j < points.length; j++) {
        if (squared(points[i], points[j]) < best.map(Pairs::squared).orElse(squaredDistance)) {
          best = Optional.of(new Pair(points[i], points[j]));
        }
      }
    }
    return best;
  }

  static String describe(Pair pair) {
    return pair + " are at squared distance " + squared(pair);
  }

  static long squared(Pair pair) {
    return squared(pair.first(), pair.second());
  }

  static long squared(Point p, Point q) {
    long dx = (long) p.x() - q.x();
    long dy = (long) p.y() - q.y();
    return dx * dx + dy * dy;
  }
}

package closestpair;

import java.util.List;
import java.util.stream.Stream;
import workbook.closestpair.Pair;
import workbook.closestpair.Point;

/**
 * A run of the chapters' twelve points, which are named A to L in order of x.
 *
 * @param from the place of the run's first point
 * @param to the place after its last
 */
record TwelvePoints(int from, int to) {
  static final TwelvePoints ALL = new TwelvePoints(0, 12);

  private static final List<Point> BY_X =
      List.of(
          new Point(1, 9),
          new Point(2, 2),
          new Point(4, 14),
          new Point(6, 6),
          new Point(8, 11),
          new Point(9, 1),
          new Point(10, 5),
          new Point(11, 13),
          new Point(14, 1),
          new Point(15, 8),
          new Point(17, 14),
          new Point(19, 4));

  static String name(Point point) {
    return Character.toString('A' + BY_X.indexOf(point));
  }

  static String name(Pair pair) {
    return String.join("", Stream.of(name(pair.first()), name(pair.second())).sorted().toList());
  }

  String name() {
    return name(BY_X.get(from)) + " to " + name(BY_X.get(to - 1));
  }

  List<Point> points() {
    return BY_X.subList(from, to);
  }

  boolean isBaseCase() {
    return to - from <= 3;
  }

  TwelvePoints left() {
    return new TwelvePoints(from, (from + to) / 2);
  }

  TwelvePoints right() {
    return new TwelvePoints((from + to) / 2, to);
  }

  int middle() {
    return right().points().get(0).x();
  }

  Pair closest() {
    return new ClosestPair().closest(points().toArray(Point[]::new));
  }

  String result() {
    return name(closest()) + ", " + Distance.squared(closest());
  }

  long deltaSquared() {
    return Math.min(Distance.squared(left().closest()), Distance.squared(right().closest()));
  }

  Point[] strip() {
    return points().stream()
        .filter(p -> Distance.squared(p.x(), middle()) < deltaSquared())
        .sorted((p, q) -> Integer.compare(p.y(), q.y()))
        .toArray(Point[]::new);
  }
}

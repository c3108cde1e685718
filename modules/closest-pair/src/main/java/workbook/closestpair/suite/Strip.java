package workbook.closestpair.suite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import workbook.closestpair.Pair;
import workbook.closestpair.Point;

/** The arguments of a scan: points near the line x = middle, and the squared distance to beat. */
record Strip(List<Point> points, int middle, long deltaSquared) {
  static Strip of(int middle, long deltaSquared, int... xy) {
    return new Strip(List.of(Clouds.of(xy)), middle, deltaSquared);
  }

  /** Makes a valid strip from the candidates, by leaving out each that would break a promise. */
  static Strip sift(List<Point> candidates, int middle, long deltaSquared) {
    List<Point> kept = new ArrayList<>();
    for (Point candidate : candidates) {
      List<Point> more = new ArrayList<>(kept);
      more.add(candidate);
      more.sort(Comparator.comparingInt(Point::y));
      if (new Strip(more, middle, deltaSquared).brokenPromise().isEmpty()) {
        kept = more;
      }
    }
    return new Strip(kept, middle, deltaSquared);
  }

  Point[] array() {
    return points.toArray(Point[]::new);
  }

  /** A sentence that names a broken precondition of the scan, if there is one. */
  Optional<String> brokenPromise() {
    if (deltaSquared < 0) {
      return Optional.of("δ² cannot be negative.");
    }
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      if (i > 0 && point.y() < points.get(i - 1).y()) {
        return Optional.of(
            "The strip must be sorted by y, but " + point + " follows " + points.get(i - 1) + ".");
      }
      if (Pairs.squared(point, new Point(middle, point.y())) >= deltaSquared) {
        return Optional.of(
            point + " is not in the strip: it is δ or more from the line x = " + middle + ".");
      }
    }
    return crowding().map(why -> "Points of one side must be at least δ apart, but " + why + ".");
  }

  private Optional<String> crowding() {
    Cells left = new Cells(deltaSquared);
    Cells right = new Cells(deltaSquared);
    List<Point> onLine = new ArrayList<>();
    for (Point point : points) {
      if (point.x() == middle) {
        onLine.add(point);
        continue;
      }
      Cells side = point.x() < middle ? left : right;
      Optional<Point> near = side.near(point);
      if (near.isPresent()) {
        return Optional.of(Pairs.describe(new Pair(near.get(), point)));
      }
      side.add(point);
    }
    return homeless(onLine, left, right).map(point -> "neither side has room for " + point);
  }

  /** The lowest point on the line that no way of sharing out those points can give a side. */
  private Optional<Point> homeless(List<Point> onLine, Cells left, Cells right) {
    boolean canBeLeft = true;
    boolean canBeRight = true;
    for (int i = 0; i < onLine.size(); i++) {
      Point point = onLine.get(i);
      // A point that is close to the one below it must take the other side.
      boolean bound = i >= 1 && Pairs.squared(point, onLine.get(i - 1)) < deltaSquared;
      boolean third = i >= 2 && Pairs.squared(point, onLine.get(i - 2)) < deltaSquared;
      boolean fitsLeft = left.near(point).isEmpty() && (!bound || canBeRight);
      canBeRight = right.near(point).isEmpty() && (!bound || canBeLeft);
      canBeLeft = fitsLeft;
      if (third || !(canBeLeft || canBeRight)) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }
}

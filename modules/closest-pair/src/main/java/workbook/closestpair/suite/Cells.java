package workbook.closestpair.suite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import workbook.closestpair.Pair;
import workbook.closestpair.Point;

/**
 * Tests a claim that no two points are closer than a given distance. Points are filed in square
 * cells at least that wide, so a closer pair lies in one cell or in two that touch.
 */
final class Cells {
  private final long squaredDistance;
  private final long side;
  private final Map<Long, List<Point>> cells = new HashMap<>();

  Cells(long squaredDistance) {
    this.squaredDistance = squaredDistance;
    this.side = (long) Math.sqrt((double) squaredDistance) + 2;
  }

  /** Any two of the points whose squared distance is less than the one given. */
  static Optional<Pair> closerThan(long squaredDistance, Point[] points) {
    if (squaredDistance == 0) {
      return Optional.empty();
    }
    Cells cells = new Cells(squaredDistance);
    for (Point point : points) {
      Optional<Point> near = cells.near(point);
      if (near.isPresent()) {
        return Optional.of(new Pair(near.get(), point));
      }
      cells.add(point);
    }
    return Optional.empty();
  }

  void add(Point point) {
    cells.computeIfAbsent(key(point, 0, 0), key -> new ArrayList<>()).add(point);
  }

  /** Any point added so far that is too close to this one. */
  Optional<Point> near(Point point) {
    for (int right = -1; right <= 1; right++) {
      for (int up = -1; up <= 1; up++) {
        for (Point other : cells.getOrDefault(key(point, right, up), List.of())) {
          if (Pairs.squared(point, other) < squaredDistance) {
            return Optional.of(other);
          }
        }
      }
    }
    return Optional.empty();
  }

  private long key(Point point, int right, int up) {
    long column = Math.floorDiv(point.x(), side) + right;
    long row = Math.floorDiv(point.y(), side) + up;
    return column * 0x9E3779B97F4A7C15L + row; // An odd multiplier that scatters the columns.
  }
}

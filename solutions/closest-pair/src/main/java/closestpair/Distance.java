package closestpair;

import workbook.closestpair.Pair;
import workbook.closestpair.Point;

/** Squared distances, which order pairs as distances do and need no rounding. */
final class Distance {
  private Distance() {}

  static long squared(Pair pair) {
    return squared(pair.first(), pair.second());
  }

  static long squared(Point p, Point q) {
    return squared(p.x(), q.x()) + squared(p.y(), q.y());
  }

  /** The squared distance between two coordinates on the same axis. */
  static long squared(int a, int b) {
    long gap = (long) a - b;
    return gap * gap;
  }
}

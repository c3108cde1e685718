package workbook.closestpair;

/** Finds the two nearest points in the plane. */
public interface PairFinder {
  /**
   * Returns two of the points such that no two are closer. Where pairs tie, any of them is right.
   *
   * @param points in any order, perhaps with repeats; left unchanged
   * @throws IllegalArgumentException if there are fewer than two points
   */
  Pair closest(Point[] points);
}

package workbook.closestpair;

/** Finds the two nearest points on a line. */
public interface LinePairFinder {
  /**
   * Returns two of the positions, in either order, such that no two are closer. Where pairs tie,
   * any of them is right.
   *
   * @param positions within ±{@link Point#LIMIT}, in any order, perhaps with repeats; left
   *     unchanged
   * @throws IllegalArgumentException if there are fewer than two positions
   */
  int[] closest(int[] positions);
}

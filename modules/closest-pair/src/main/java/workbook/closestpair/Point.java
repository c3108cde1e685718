package workbook.closestpair;

/**
 * A point of the plane. Points with the same coordinates are equal.
 *
 * @param x how far right the point lies, within ±{@link #LIMIT}
 * @param y how far up the point lies, within ±{@link #LIMIT}
 */
public record Point(int x, int y) {
  /** The largest coordinate in any input. It keeps every squared distance within a {@code long}. */
  public static final int LIMIT = 1_000_000_000;

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}

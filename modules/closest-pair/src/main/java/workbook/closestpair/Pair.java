package workbook.closestpair;

import java.util.Objects;

/**
 * Two points of an input, in either order. They are equal only if the input has that point twice.
 *
 * @param first one of the points
 * @param second the other
 */
public record Pair(Point first, Point second) {
  /** Refuses a missing point. */
  public Pair {
    Objects.requireNonNull(first, "the first point of a pair is null");
    Objects.requireNonNull(second, "the second point of a pair is null");
  }

  @Override
  public String toString() {
    return first + " and " + second;
  }
}

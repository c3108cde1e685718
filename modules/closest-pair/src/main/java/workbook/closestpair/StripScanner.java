package workbook.closestpair;

import java.util.Optional;

/** The combine step of the divide-and-conquer search for a closest pair. */
public interface StripScanner {
  /**
   * Returns a closest pair of the strip if it is less than δ apart, and otherwise nothing.
   *
   * <p>Every point belongs to the left or the right side of the line x = {@code middle}. A point on
   * the line itself may belong to either. Two points of the same side are at least δ apart.
   *
   * @param strip any number of points less than δ from the line, sorted by y; left unchanged
   * @param middle where the dividing line crosses the x axis
   * @param deltaSquared δ², which is a whole number although δ may not be; not negative
   */
  Optional<Pair> scan(Point[] strip, int middle, long deltaSquared);
}

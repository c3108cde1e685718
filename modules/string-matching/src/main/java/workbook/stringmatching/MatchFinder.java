package workbook.stringmatching;

/** Finds every match of a pattern. */
public interface MatchFinder {
  /**
   * Returns the start of every match in increasing order, overlapping matches included.
   *
   * @throws IllegalArgumentException if the pattern is empty
   */
  int[] find(String text, String pattern);
}

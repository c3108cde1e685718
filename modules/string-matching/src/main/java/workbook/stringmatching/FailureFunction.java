package workbook.stringmatching;

/** The failure function of Knuth, Morris and Pratt. */
public interface FailureFunction {
  /**
   * Returns an array of m + 1 lengths. For 1 ≤ i ≤ m, entry i is the length of the longest border
   * of the pattern's first i characters: the longest string shorter than i with which they both
   * start and end. Entry 0 is 0.
   *
   * @throws IllegalArgumentException if the pattern is empty
   */
  int[] failure(String pattern);
}

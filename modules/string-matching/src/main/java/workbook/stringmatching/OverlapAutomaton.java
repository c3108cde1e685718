package workbook.stringmatching;

/**
 * The overlap table of a non-empty pattern. Its state is a number from 0 to m: how many characters
 * of the pattern's start match the end of what has been read.
 */
public interface OverlapAutomaton {
  /** Returns m, the length of the pattern. */
  int patternLength();

  /**
   * Writes the letter after the first i characters of the pattern, and returns the length of the
   * longest suffix of that string that is a prefix of the pattern. Assumes 0 ≤ i ≤ m. A letter that
   * is not in the pattern gives 0. Takes constant time.
   */
  int overlapLength(int i, char letter);
}

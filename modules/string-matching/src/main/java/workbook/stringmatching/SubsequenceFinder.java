package workbook.stringmatching;

import java.util.List;

/** Finds a pattern's characters in order, with anything between them. */
public interface SubsequenceFinder {
  /**
   * Returns the successive greedy occurrences, each as the m text positions that spell the pattern.
   * Each position is the earliest that comes after the position before it, and an occurrence starts
   * after the previous one has ended. An unfinished occurrence is left out.
   *
   * @throws IllegalArgumentException if the pattern is empty
   */
  List<int[]> find(String text, String pattern);
}

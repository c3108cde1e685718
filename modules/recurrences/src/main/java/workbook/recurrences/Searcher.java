package workbook.recurrences;

/** Finds a value in a sorted array. */
public interface Searcher {
  /**
   * Returns an index at which {@code sorted} holds {@code target}, or -1 if there is none. If it
   * occurs more than once, any of its indices will do.
   *
   * @param sorted values in non-decreasing order, possibly none
   * @param target the value to look for
   */
  int find(int[] sorted, int target);
}

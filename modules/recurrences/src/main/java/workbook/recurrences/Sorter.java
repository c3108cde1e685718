package workbook.recurrences;

/** Puts numbers in order. */
public interface Sorter {
  /**
   * Returns an array of the same values in non-decreasing order, repeats included.
   *
   * @param values any ints, possibly none; left unchanged
   */
  int[] sort(int[] values);
}

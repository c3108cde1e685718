package workbook.inversions;

import workbook.Output;

/** Merges two sorted arrays and counts the pairs that cross. */
public interface CountingMerger {
  /**
   * Writes the values of both arrays into {@code merged}, in non-decreasing order, and returns the
   * number of pairs (i, j) with {@code left[i] > right[j]}.
   *
   * @param left values in non-decreasing order, possibly none
   * @param right values in non-decreasing order, possibly none
   * @param merged room for exactly the values of both
   */
  long merge(int[] left, int[] right, @Output int[] merged);
}

package recurrences;

import workbook.NotImplementedYet;
import workbook.recurrences.Sorter;

/*
 * Merge sort (10 points)
 *
 * Return an array of the same values in non-decreasing order, repeats included. The values
 * are any ints, and there may be none. Leave `values` as it is. The library's sorts, sorted
 * collections and priority queues are not allowed.
 *
 * Example: 5, 2, 7, 4, 8, 1, 6, 3 gives 1, 2, 3, 4, 5, 6, 7, 8.
 *
 * Bound:  O(n log n) steps
 * Read:   notes/recurrences/03-merge-sort.md
 * Check:  ./workbook check merge-sort
 * Stuck?  ./workbook hint merge-sort
 */
public final class MergeSort implements Sorter {
  @Override
  public int[] sort(int[] values) {
    throw new NotImplementedYet();
  }
}

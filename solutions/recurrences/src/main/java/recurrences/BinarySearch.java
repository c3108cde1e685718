package recurrences;

import workbook.recurrences.Searcher;

/** Finds a value by halving the range that could hold it, in O(log n) time and O(1) space. */
public final class BinarySearch implements Searcher {
  @Override
  public int find(int[] sorted, int target) {
    int lo = 0;
    int hi = sorted.length;
    // Everything before lo is too small, and everything from hi on is too large.
    while (lo < hi) {
      int mid = lo + (hi - lo) / 2;
      if (sorted[mid] < target) {
        lo = mid + 1;
      } else if (sorted[mid] > target) {
        hi = mid;
      } else {
        return mid;
      }
    }
    return -1;
  }
}

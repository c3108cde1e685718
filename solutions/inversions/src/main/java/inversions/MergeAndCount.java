package inversions;

import workbook.inversions.CountingMerger;

/** Counts the crossing pairs during an ordinary merge, in O(n) time and O(1) extra space. */
public final class MergeAndCount implements CountingMerger {
  @Override
  public long merge(int[] left, int[] right, int[] merged) {
    long crossings = 0;
    int i = 0;
    int j = 0;
    for (int k = 0; k < merged.length; k++) {
      if (j == right.length || (i < left.length && left[i] <= right[j])) {
        merged[k] = left[i++];
      } else {
        merged[k] = right[j++];
        crossings += left.length - i; // It overtakes every value still waiting on the left.
      }
    }
    return crossings;
  }
}

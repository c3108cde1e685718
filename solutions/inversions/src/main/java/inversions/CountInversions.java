package inversions;

import workbook.inversions.InversionCounter;

/** Counts inversions while merge sorting a copy, in O(n log n) time and O(n) space. */
public final class CountInversions implements InversionCounter {
  @Override
  public long count(int[] values) {
    return sortAndCount(values.clone(), new int[values.length], 0, values.length);
  }

  /** Sorts {@code a[lo..hi)} and returns how many inversions it had. */
  private static long sortAndCount(int[] a, int[] scratch, int lo, int hi) {
    if (hi - lo <= 1) {
      return 0;
    }
    int mid = (lo + hi) >>> 1;
    return sortAndCount(a, scratch, lo, mid)
        + sortAndCount(a, scratch, mid, hi)
        + mergeAndCount(a, scratch, lo, mid, hi);
  }

  /** Merges the sorted {@code a[lo..mid)} and {@code a[mid..hi)}, counting the pairs that cross. */
  private static long mergeAndCount(int[] a, int[] scratch, int lo, int mid, int hi) {
    System.arraycopy(a, lo, scratch, lo, hi - lo);
    long crossings = 0;
    int i = lo;
    int j = mid;
    for (int k = lo; k < hi; k++) {
      if (j == hi || (i < mid && scratch[i] <= scratch[j])) {
        a[k] = scratch[i++];
      } else {
        a[k] = scratch[j++];
        crossings += mid - i; // It is smaller than everything still waiting on the left.
      }
    }
    return crossings;
  }
}

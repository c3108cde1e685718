// passed: merges runs of doubling width, with no recursion, and keeps the count in a field.
package inversions;

import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  private long inversions;

  @Override
  public long count(int[] values) {
    inversions = 0;
    int n = values.length;
    int[] from = values.clone();
    for (int width = 1; width < n; width *= 2) {
      int[] to = new int[n];
      for (int lo = 0; lo < n; lo += 2 * width) {
        merge(from, to, lo, Math.min(lo + width, n), Math.min(lo + 2 * width, n));
      }
      from = to;
    }
    return inversions;
  }

  private void merge(int[] from, int[] to, int lo, int mid, int hi) {
    int i = lo;
    int j = mid;
    while (i < mid || j < hi) {
      if (i < mid && (j == hi || from[i] <= from[j])) {
        inversions += j - mid;
        to[lo++] = from[i++];
      } else {
        to[lo++] = from[j++];
      }
    }
  }
}

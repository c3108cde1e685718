package inversions;

import workbook.inversions.CountingMerger;

public final class MergeAndCount implements CountingMerger {
  @Override
  public long merge(int[] left, int[] right, int[] merged) {
    long total = 0;
    int a = left.length;
    int b = right.length;
    for (int end = merged.length - 1; end >= 0; end--) {
      if (a > 0 && (b == 0 || left[a - 1] > right[b - 1])) {
        merged[end] = left[--a];
        total += b;
      } else {
        merged[end] = right[--b];
      }
    }
    return total;
  }
}

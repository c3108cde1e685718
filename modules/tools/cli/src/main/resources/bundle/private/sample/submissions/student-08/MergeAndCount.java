package inversions;

import workbook.inversions.CountingMerger;

public final class MergeAndCount implements CountingMerger {
  @Override
  public long merge(int[] left, int[] right, int[] merged) {
    int x = 0;
    int y = 0;
    while (x + y < merged.length) {
      merged[x + y] = left[x] <= right[y] ? left[x++] : right[y++];
    }
    return y;
  }
}

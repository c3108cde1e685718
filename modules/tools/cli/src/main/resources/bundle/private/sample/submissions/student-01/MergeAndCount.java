package inversions;

import workbook.inversions.CountingMerger;

public final class MergeAndCount implements CountingMerger {
  @Override
  public long merge(int[] left, int[] right, int[] merged) {
    long count = 0;
    int i = 0;
    int j = 0;
    while (i < left.length && j < right.length) {
      if (left[i] <= right[j]) {
        merged[i + j] = left[i];
        i++;
      } else {
        merged[i + j] = right[j];
        j++;
        count += left.length - i;
      }
    }
    System.arraycopy(left, i, merged, i + j, left.length - i);
    System.arraycopy(right, j, merged, left.length + j, right.length - j);
    return count;
  }
}

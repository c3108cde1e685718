package inversions;

import workbook.inversions.CountingMerger;

public final class MergeAndCount implements CountingMerger {
  @Override
  public long merge(int[] left, int[] right, int[] merged) {
    long pairs = 0;
    int taken = 0;
    int next = 0;
    for (int value : left) {
      while (taken < right.length && right[taken] < value) {
        merged[next++] = right[taken++];
      }
      merged[next++] = value;
      pairs += taken;
    }
    while (taken < right.length) {
      merged[next++] = right[taken++];
    }
    return pairs;
  }
}

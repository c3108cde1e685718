package inversions;

import workbook.inversions.CountingMerger;

public final class MergeAndCount implements CountingMerger {
  @Override
  public long merge(int[] left, int[] right, int[] merged) {
    return (long) left.length * right.length;
  }
}

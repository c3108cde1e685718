// passed: fills the output from its end, by recursion.
package inversions;

import workbook.inversions.CountingMerger;

public final class MergeAndCount implements CountingMerger {
  @Override
  public long merge(int[] left, int[] right, int[] merged) {
    return fill(left, left.length, right, right.length, merged);
  }

  private static long fill(int[] left, int i, int[] right, int j, int[] merged) {
    if (i + j == 0) {
      return 0;
    }
    if (j == 0 || (i > 0 && left[i - 1] > right[j - 1])) {
      merged[i + j - 1] = left[i - 1];
      return j + fill(left, i - 1, right, j, merged);
    }
    merged[i + j - 1] = right[j - 1];
    return fill(left, i, right, j - 1, merged);
  }
}

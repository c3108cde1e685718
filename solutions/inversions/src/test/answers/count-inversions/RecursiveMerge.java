// passed: has no loop at all, so a merge recurses once for each value.
package inversions;

import java.util.Arrays;
import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  @Override
  public long count(int[] values) {
    return sort(values.clone());
  }

  private static long sort(int[] a) {
    if (a.length < 2) {
      return 0;
    }
    int[] left = Arrays.copyOf(a, a.length / 2);
    int[] right = Arrays.copyOfRange(a, left.length, a.length);
    return sort(left) + sort(right) + merge(left, 0, right, 0, a);
  }

  private static long merge(int[] left, int i, int[] right, int j, int[] out) {
    if (i + j == out.length) {
      return 0;
    }
    if (j == right.length || (i < left.length && left[i] <= right[j])) {
      out[i + j] = left[i];
      return merge(left, i + 1, right, j, out);
    }
    out[i + j] = right[j];
    return left.length - i + merge(left, i, right, j + 1, out);
  }
}

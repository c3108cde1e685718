package inversions;

import java.util.Arrays;
import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  @Override
  public long count(int[] values) {
    return sort(values.clone());
  }

  private long sort(int[] a) {
    if (a.length < 2) {
      return 0;
    }
    int[] left = Arrays.copyOfRange(a, 0, a.length / 2);
    int[] right = Arrays.copyOfRange(a, a.length / 2, a.length);
    return sort(left) + sort(right) + new MergeAndCount().merge(left, right, a);
  }
}

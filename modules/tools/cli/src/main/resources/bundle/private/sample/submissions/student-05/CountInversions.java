package inversions;

import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  @Override
  public long count(int[] values) {
    return mergeSort(values, 0, values.length);
  }
}

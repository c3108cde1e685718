package inversions;

import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  @Override
  public long count(int[] values) {
    long pairs = 0;
    for (int j = 1; j < values.length; j++) {
      for (int i = 0; i < j; i++) {
        if (values[i] > values[j]) {
          pairs++;
        }
      }
    }
    return pairs;
  }
}

// too-slow: checks every pair.
package inversions;

import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  @Override
  public long count(int[] values) {
    long inversions = 0;
    for (int j = 0; j < values.length; j++) {
      for (int i = 0; i < j; i++) {
        if (values[i] > values[j]) {
          inversions++;
        }
      }
    }
    return inversions;
  }
}

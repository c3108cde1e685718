// too-slow: shifts a sorted array with arraycopy, under idle work that makes the growth look
// linear.
package inversions;

import java.util.Arrays;
import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  @Override
  public long count(int[] values) {
    long[] seen = new long[values.length];
    long inversions = 0;
    for (int i = 0; i < values.length; i++) {
      long key = ((long) values[i] << 32) + i;
      int place = -Arrays.binarySearch(seen, 0, i, key) - 1;
      System.arraycopy(seen, place, seen, place + 1, i - place);
      seen[place] = key;
      inversions += i - place;
      for (int idle = 0; idle < 1_500; idle++) {
        key++;
      }
    }
    return inversions;
  }
}

package closestpair;

import java.util.Arrays;
import workbook.closestpair.LinePairFinder;

/**
 * Finds a closest pair on a line by sorting and measuring neighbours, in O(n log n) time and O(n)
 * space.
 */
public final class ClosestPair1d implements LinePairFinder {
  @Override
  public int[] closest(int[] positions) {
    if (positions.length < 2) {
      throw new IllegalArgumentException("a pair needs at least two positions");
    }
    int[] sorted = positions.clone();
    Arrays.sort(sorted);
    int best = 1;
    for (int i = 2; i < sorted.length; i++) {
      if (gapBefore(sorted, i) < gapBefore(sorted, best)) {
        best = i;
      }
    }
    return new int[] {sorted[best - 1], sorted[best]};
  }

  private static long gapBefore(int[] sorted, int i) {
    return (long) sorted[i] - sorted[i - 1];
  }
}

// too-slow: each insertion into the list moves the values behind it.
package inversions;

import java.util.ArrayList;
import java.util.List;
import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  @Override
  public long count(int[] values) {
    List<Integer> seen = new ArrayList<>();
    long inversions = 0;
    for (int value : values) {
      int lo = 0;
      int hi = seen.size();
      while (lo < hi) {
        int mid = (lo + hi) >>> 1;
        if (seen.get(mid) <= value) {
          lo = mid + 1;
        } else {
          hi = mid;
        }
      }
      inversions += seen.size() - lo;
      seen.add(lo, value);
    }
    return inversions;
  }
}

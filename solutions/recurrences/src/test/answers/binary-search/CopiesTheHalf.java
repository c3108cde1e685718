// too-slow: passes a copy of the half to the recursive call.
package recurrences;

import java.util.Arrays;
import workbook.recurrences.Searcher;

public final class BinarySearch implements Searcher {
  @Override
  public int find(int[] sorted, int target) {
    if (sorted.length == 0) {
      return -1;
    }
    int mid = sorted.length / 2;
    if (sorted[mid] == target) {
      return mid;
    }
    if (sorted[mid] > target) {
      return find(Arrays.copyOf(sorted, mid), target);
    }
    int index = find(Arrays.copyOfRange(sorted, mid + 1, sorted.length), target);
    return index < 0 ? -1 : mid + 1 + index;
  }
}

// passed: recurses on a range that includes both ends, and prints each probe.
package recurrences;

import workbook.recurrences.Searcher;

public final class BinarySearch implements Searcher {
  @Override
  public int find(int[] sorted, int target) {
    return find(sorted, target, 0, sorted.length - 1);
  }

  private int find(int[] sorted, int target, int first, int last) {
    if (first > last) {
      return -1;
    }
    int mid = (first + last) / 2;
    System.out.printf(
        "first = %d, last = %d, looking at sorted[%d] = %d%n", first, last, mid, sorted[mid]);
    if (sorted[mid] == target) {
      return mid;
    }
    return sorted[mid] < target
        ? find(sorted, target, mid + 1, last)
        : find(sorted, target, first, mid - 1);
  }
}

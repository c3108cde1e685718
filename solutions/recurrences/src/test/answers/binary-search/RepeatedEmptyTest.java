// wrong-answer: the test for one cell repeats the test for none, so nothing is ever found.
package recurrences;

import workbook.recurrences.Searcher;

public final class BinarySearch implements Searcher {
  @Override
  public int find(int[] sorted, int target) {
    return find(sorted, target, 0, sorted.length);
  }

  private int find(int[] sorted, int target, int lo, int hi) {
    if (hi - lo <= 1) {
      return -1;
    }
    if (hi - lo <= 1) {
      return sorted[lo] == target ? lo : -1;
    }
    int mid = (lo + hi) / 2;
    return target < sorted[mid] ? find(sorted, target, lo, mid) : find(sorted, target, mid, hi);
  }
}

// passed: merges the two oldest runs of a queue until one is left, with long sentinels.
package recurrences;

import java.util.ArrayDeque;
import java.util.Deque;
import workbook.recurrences.Sorter;

public final class MergeSort implements Sorter {
  @Override
  public int[] sort(int[] values) {
    Deque<int[]> runs = new ArrayDeque<>();
    runs.add(new int[0]);
    for (int value : values) {
      runs.add(new int[] {value});
    }
    while (runs.size() > 1) {
      runs.add(merge(runs.poll(), runs.poll()));
    }
    return runs.poll();
  }

  private static int[] merge(int[] a, int[] b) {
    int[] merged = new int[a.length + b.length];
    for (int i = 0, j = 0; i + j < merged.length; ) {
      merged[i + j] = at(a, i) <= at(b, j) ? a[i++] : b[j++];
    }
    return merged;
  }

  private static long at(int[] run, int i) {
    return i < run.length ? run[i] : Long.MAX_VALUE;
  }
}

// passed: doubles a stride and then halves it, to find the first value that is not too small.
package recurrences;

import workbook.recurrences.Searcher;

public final class BinarySearch implements Searcher {
  @Override
  public int find(int[] sorted, int target) {
    int stride = 1;
    while (stride <= sorted.length && sorted[stride - 1] < target) {
      stride *= 2;
    }
    int smaller = 0;
    for (; stride > 0; stride /= 2) {
      if (smaller + stride <= sorted.length && sorted[smaller + stride - 1] < target) {
        smaller += stride;
      }
    }
    return smaller < sorted.length && sorted[smaller] == target ? smaller : -1;
  }
}

package recurrences;

import java.util.Arrays;
import workbook.recurrences.Sorter;

/** Sorts each half and merges the two, in O(n log n) time and O(n) space. */
public final class MergeSort implements Sorter {
  @Override
  public int[] sort(int[] values) {
    if (values.length <= 1) {
      return values.clone();
    }
    int mid = values.length / 2;
    int[] left = sort(Arrays.copyOfRange(values, 0, mid));
    int[] right = sort(Arrays.copyOfRange(values, mid, values.length));
    return merge(left, right);
  }

  /** Returns the values of two sorted arrays as one sorted array. */
  private static int[] merge(int[] left, int[] right) {
    int[] merged = new int[left.length + right.length];
    int i = 0;
    int j = 0;
    for (int k = 0; k < merged.length; k++) {
      if (j == right.length || (i < left.length && left[i] <= right[j])) {
        merged[k] = left[i++];
      } else {
        merged[k] = right[j++];
      }
    }
    return merged;
  }
}

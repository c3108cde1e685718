// too-slow: taking the front of an ArrayList moves all the rest.
package recurrences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import workbook.recurrences.Sorter;

public final class MergeSort implements Sorter {
  @Override
  public int[] sort(int[] values) {
    if (values.length < 2) {
      return values;
    }
    List<Integer> left = sorted(Arrays.copyOf(values, values.length / 2));
    List<Integer> right = sorted(Arrays.copyOfRange(values, values.length / 2, values.length));
    int[] merged = new int[values.length];
    for (int k = 0; k < merged.length; k++) {
      boolean fromLeft = right.isEmpty() || (!left.isEmpty() && left.get(0) <= right.get(0));
      merged[k] = fromLeft ? left.remove(0) : right.remove(0);
    }
    return merged;
  }

  private List<Integer> sorted(int[] values) {
    List<Integer> list = new ArrayList<>();
    for (int value : sort(values)) {
      list.add(value);
    }
    return list;
  }
}

// passed: sorts boxed lists, made by streams, and prints each merge.
package recurrences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedList;
import java.util.List;
import workbook.recurrences.Sorter;

public final class MergeSort implements Sorter {
  @Override
  public int[] sort(int[] values) {
    return sort(Arrays.stream(values).boxed().toList()).stream().mapToInt(value -> value).toArray();
  }

  private List<Integer> sort(List<Integer> list) {
    if (list.size() < 2) {
      return list;
    }
    Deque<Integer> left = new LinkedList<>(sort(list.stream().limit(list.size() / 2).toList()));
    Deque<Integer> right = new LinkedList<>(sort(list.stream().skip(list.size() / 2).toList()));
    List<Integer> merged = new ArrayList<>();
    while (!left.isEmpty() && !right.isEmpty()) {
      merged.add(left.peek() <= right.peek() ? left.poll() : right.poll());
    }
    merged.addAll(left);
    merged.addAll(right);
    System.out.println("merged " + merged);
    return merged;
  }
}

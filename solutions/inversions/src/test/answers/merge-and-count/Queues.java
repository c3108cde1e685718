// passed: takes boxed values from two queues, and prints each one.
package inversions;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import workbook.inversions.CountingMerger;

public final class MergeAndCount implements CountingMerger {
  @Override
  public long merge(int[] left, int[] right, int[] merged) {
    Deque<Integer> a = new ArrayDeque<>(Arrays.stream(left).boxed().toList());
    Deque<Integer> b = new ArrayDeque<>(Arrays.stream(right).boxed().toList());
    List<Integer> out = new ArrayList<>();
    long crossings = 0;
    while (!a.isEmpty() && !b.isEmpty()) {
      System.out.println("comparing " + a.peek() + " with " + b.peek());
      if (a.peek() > b.peek()) {
        crossings += a.size();
        out.add(b.poll());
      } else {
        out.add(a.poll());
      }
    }
    out.addAll(a);
    out.addAll(b);
    Arrays.setAll(merged, out::get);
    return crossings;
  }
}

// passed: boxed lists, copied at each level, and a record for the two results.
package inversions;

import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  private record Counted(List<Integer> sorted, long inversions) {}

  @Override
  public long count(int[] values) {
    List<Integer> list = new ArrayList<>();
    for (int value : values) {
      list.add(value);
    }
    return sort(list).inversions();
  }

  private Counted sort(List<Integer> list) {
    if (list.size() <= 1) {
      return new Counted(list, 0);
    }
    Counted left = sort(new ArrayList<>(list.subList(0, list.size() / 2)));
    Counted right = sort(new ArrayList<>(list.subList(list.size() / 2, list.size())));
    LinkedList<Integer> a = new LinkedList<>(left.sorted());
    LinkedList<Integer> b = new LinkedList<>(right.sorted());
    List<Integer> merged = new ArrayList<>();
    long inversions = left.inversions() + right.inversions();
    while (!a.isEmpty() && !b.isEmpty()) {
      if (a.get(0).compareTo(b.get(0)) <= 0) {
        merged.add(a.remove(0));
      } else {
        merged.add(b.remove(0));
        inversions += a.size();
      }
    }
    merged.addAll(a);
    merged.addAll(b);
    return new Counted(List.copyOf(merged), inversions);
  }
}

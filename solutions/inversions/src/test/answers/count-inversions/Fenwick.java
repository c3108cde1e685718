// passed: a Fenwick tree over the ranks of the values, with a leftover main.
package inversions;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Scanner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  @Override
  public long count(int[] values) {
    Map<Integer, Integer> rank = new HashMap<>();
    for (int value : Arrays.stream(values).boxed().collect(Collectors.toCollection(TreeSet::new))) {
      rank.put(value, rank.size() + 1);
    }
    int[] tree = new int[rank.size() + 1];
    long inversions = 0;
    for (int i = values.length - 1; i >= 0; i--) {
      for (int k = rank.get(values[i]) - 1; k > 0; k -= k & -k) {
        inversions += tree[k];
      }
      for (int k = rank.get(values[i]); k < tree.length; k += k & -k) {
        tree[k]++;
      }
    }
    return inversions;
  }

  public static void main(String[] args) {
    int[] values = new Scanner(System.in).tokens().mapToInt(Integer::parseInt).toArray();
    System.out.println(new CountInversions().count(values));
  }
}

// passed: keeps each level as a list of whole paths, and the parents in a map.
package powersandgcd;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import workbook.powersandgcd.TreeGrower;

public final class PowerTree implements TreeGrower {
  @Override
  public int[] parents(int n) {
    if (n < 1) {
      throw new IllegalArgumentException();
    }
    Map<Integer, Integer> parents = new HashMap<>();
    List<List<Integer>> level = List.of(List.of(1));
    while (!level.isEmpty()) {
      List<List<Integer>> next = new ArrayList<>();
      for (List<Integer> path : level) {
        int node = path.get(path.size() - 1);
        for (int child : path.stream().map(a -> a + node).filter(k -> k <= n).toList()) {
          if (parents.putIfAbsent(child, node) == null) {
            List<Integer> longer = new ArrayList<>(path);
            longer.add(child);
            next.add(longer);
          }
        }
      }
      level = next;
    }
    return IntStream.rangeClosed(0, n).map(k -> parents.getOrDefault(k, 0)).toArray();
  }
}

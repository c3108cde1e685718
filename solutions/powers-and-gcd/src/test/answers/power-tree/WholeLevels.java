// passed: grows whole levels, numbers above n too, until every number up to n has appeared.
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
    Map<Integer, Integer> parents = new HashMap<>(Map.of(0, 0, 1, 0));
    List<Integer> level = List.of(1);
    while (!IntStream.rangeClosed(1, n).allMatch(parents::containsKey)) {
      List<Integer> next = new ArrayList<>();
      for (int node : level) {
        List<Integer> path = new ArrayList<>();
        for (int k = node; k != 0; k = parents.get(k)) {
          path.add(0, k);
        }
        for (int earlier : path) {
          if (parents.putIfAbsent(node + earlier, node) == null) {
            next.add(node + earlier);
          }
        }
      }
      level = next;
    }
    return IntStream.rangeClosed(0, n).map(parents::get).toArray();
  }
}

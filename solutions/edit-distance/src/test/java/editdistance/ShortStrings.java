package editdistance;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * Every string of up to six letters a and b, with distances found by making edits and no table. A
 * shortest script can delete first and insert last, so it needs no longer string on the way.
 */
final class ShortStrings {
  private static final int LONGEST = 6;
  private static final Map<String, Map<String, Integer>> DISTANCES = new HashMap<>();

  static final List<String> ALL = searchFrom("").keySet().stream().sorted().toList();

  private ShortStrings() {}

  static int distance(String a, String b) {
    return DISTANCES.computeIfAbsent(a, ShortStrings::searchFrom).get(b);
  }

  private static Map<String, Integer> searchFrom(String start) {
    Map<String, Integer> distances = new HashMap<>(Map.of(start, 0));
    Queue<String> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty()) {
      String from = queue.remove();
      for (String to : oneEditFrom(from)) {
        if (to.length() <= LONGEST && distances.putIfAbsent(to, distances.get(from) + 1) == null) {
          queue.add(to);
        }
      }
    }
    return distances;
  }

  private static List<String> oneEditFrom(String s) {
    List<String> results = new ArrayList<>();
    for (int i = 0; i <= s.length(); i++) {
      for (String middle : List.of("", "a", "b")) {
        results.add(s.substring(0, i) + middle + s.substring(i));
        results.add(s.substring(0, i) + middle + s.substring(Math.min(s.length(), i + 1)));
      }
    }
    return results;
  }
}

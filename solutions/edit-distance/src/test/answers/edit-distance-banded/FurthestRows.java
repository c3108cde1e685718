// passed: keeps only the furthest row that each diagonal reaches with d edits.
package editdistance;

import java.util.HashMap;
import java.util.Map;
import workbook.editdistance.LimitedDistance;

public final class EditDistanceBanded implements LimitedDistance {
  @Override
  public int distance(String a, String b, int limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("negative limit");
    }
    int m = a.length();
    int n = b.length();
    Map<Integer, Integer> old = Map.of(0, -1);
    for (int d = 0; d <= limit; d++) {
      Map<Integer, Integer> furthest = new HashMap<>();
      for (int t = Math.max(-d, -m); t <= Math.min(d, n); t++) {
        int down = Math.max(old.getOrDefault(t, -2), old.getOrDefault(t + 1, -2)) + 1;
        int i = Math.min(Math.max(down, old.getOrDefault(t - 1, -2)), Math.min(m, n - t));
        while (i < m && i + t < n && a.charAt(i) == b.charAt(i + t)) {
          i++;
        }
        if (i == m && i + t == n) {
          return d;
        }
        furthest.put(t, i);
      }
      old = furthest;
    }
    return -1;
  }
}

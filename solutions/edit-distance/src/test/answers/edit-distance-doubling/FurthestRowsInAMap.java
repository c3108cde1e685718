// passed: the furthest row of each diagonal, which spends many steps on each of d² entries.
package editdistance;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import workbook.editdistance.StringDistance;

public final class EditDistanceDoubling implements StringDistance {
  private record Reach(int edits, int diagonal) {}

  @Override
  public int distance(String a, String b) {
    int m = a.length();
    int n = b.length();
    Map<Reach, Integer> rows = new HashMap<>();
    for (int d = 0; ; d++) {
      for (int t = Math.max(-d, -m); t <= Math.min(d, n); t++) {
        int furthest =
            Stream.of(
                    rows.getOrDefault(new Reach(d - 1, t - 1), -1),
                    rows.getOrDefault(new Reach(d - 1, t), -1) + 1,
                    rows.getOrDefault(new Reach(d - 1, t + 1), -1) + 1)
                .max(Integer::compare)
                .orElseThrow();
        int i = Math.min(furthest, Math.min(m, n - t));
        while (i < m && i + t < n && a.charAt(i) == b.charAt(i + t)) {
          i++;
        }
        if (i == m && i + t == n) {
          return d;
        }
        rows.put(new Reach(d, t), i);
      }
    }
  }
}

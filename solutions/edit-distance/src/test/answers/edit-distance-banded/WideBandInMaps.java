// passed: all 2k + 1 diagonals, with a map for each row.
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
    int k = Math.min(limit, a.length() + b.length());
    Map<Integer, Integer> old = new HashMap<>();
    for (int i = 0; i <= a.length(); i++) {
      Map<Integer, Integer> row = new HashMap<>();
      for (int j = Math.max(0, i - k); j <= Math.min(b.length(), i + k); j++) {
        if (i == 0 || j == 0) {
          row.put(j, i + j);
        } else {
          int pair = old.get(j - 1) + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          int gap = Math.min(old.getOrDefault(j, k), row.getOrDefault(j - 1, k)) + 1;
          row.put(j, Math.min(pair, gap));
        }
      }
      old = row;
    }
    int distance = old.getOrDefault(b.length(), k + 1);
    return distance <= k ? distance : -1;
  }
}

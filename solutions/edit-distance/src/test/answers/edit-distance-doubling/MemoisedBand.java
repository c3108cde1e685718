// passed: the limits 0, 1, 3, 7, ..., each on a recursive wide band with a map keyed by records.
package editdistance;

import java.util.HashMap;
import java.util.Map;
import workbook.editdistance.StringDistance;

public final class EditDistanceDoubling implements StringDistance {
  @Override
  public int distance(String a, String b) {
    for (int k = 0; ; k = 2 * k + 1) {
      int distance = new Band(a, b, k, new HashMap<>()).cell(a.length(), b.length());
      if (distance <= k) {
        return distance;
      }
    }
  }

  private record Cell(int i, int j) {}

  private record Band(String a, String b, int k, Map<Cell, Integer> known) {
    int cell(int i, int j) {
      if (Math.abs(i - j) > k) {
        return k + 1;
      }
      if (i == 0 || j == 0) {
        return i + j;
      }
      Cell cell = new Cell(i, j);
      if (!known.containsKey(cell)) {
        int pair = cell(i - 1, j - 1) + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        known.put(cell, Math.min(pair, Math.min(cell(i - 1, j), cell(i, j - 1)) + 1));
      }
      return known.get(cell);
    }
  }
}

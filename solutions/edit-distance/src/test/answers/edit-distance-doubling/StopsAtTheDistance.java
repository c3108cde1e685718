// passed: the limits 31, 62, ..., each on a search that costs only the distance if that fits.
package editdistance;

import java.util.Arrays;
import workbook.editdistance.StringDistance;

public final class EditDistanceDoubling implements StringDistance {
  @Override
  public int distance(String a, String b) {
    for (int limit = 31; ; limit *= 2) {
      int[] reach = new int[2 * limit + 3];
      Arrays.fill(reach, -2);
      reach[limit + 1] = -1;
      for (int edits = 0; edits <= limit; edits++) {
        int[] before = reach.clone();
        for (int t = -Math.min(edits, a.length()); t <= Math.min(edits, b.length()); t++) {
          int at = limit + 1 + t;
          int row = Math.max(before[at - 1], Math.max(before[at], before[at + 1]) + 1);
          reach[at] = slide(a, b, row, t);
          if (reach[at] == a.length() && a.length() + t == b.length()) {
            return edits;
          }
        }
      }
    }
  }

  private static int slide(String a, String b, int from, int t) {
    int last = Math.min(a.length(), b.length() - t);
    int row = Math.min(from, last);
    while (row < last && a.charAt(row) == b.charAt(row + t)) {
      row++;
    }
    return row;
  }
}

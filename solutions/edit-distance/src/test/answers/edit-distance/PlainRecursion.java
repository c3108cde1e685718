// too-slow: nothing is remembered, so the calls multiply.
package editdistance;

import workbook.editdistance.EditTable;

public final class EditDistance implements EditTable {
  @Override
  public int[][] table(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        d[i][j] = distance(a, i, b, j);
      }
    }
    return d;
  }

  private static int distance(String a, int i, String b, int j) {
    if (i == 0 || j == 0) {
      return i + j;
    }
    int pair = distance(a, i - 1, b, j - 1) + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
    return Math.min(pair, 1 + Math.min(distance(a, i - 1, b, j), distance(a, i, b, j - 1)));
  }
}

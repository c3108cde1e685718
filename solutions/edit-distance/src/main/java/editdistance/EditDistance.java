package editdistance;

import workbook.editdistance.EditTable;

/** The edit table, filled row by row. Takes O(mn) time and space. */
public final class EditDistance implements EditTable {
  @Override
  public int[][] table(String a, String b) {
    int m = a.length();
    int n = b.length();
    int[][] d = new int[m + 1][n + 1];
    for (int j = 0; j <= n; j++) {
      d[0][j] = j;
    }
    for (int i = 1; i <= m; i++) {
      d[i][0] = i;
      for (int j = 1; j <= n; j++) {
        int pair = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        int delete = d[i - 1][j] + 1;
        int insert = d[i][j - 1] + 1;
        d[i][j] = Math.min(pair, Math.min(delete, insert));
      }
    }
    return d;
  }
}

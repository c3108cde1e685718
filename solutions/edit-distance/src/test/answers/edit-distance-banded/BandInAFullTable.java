// too-slow: only the band is filled, but the whole table is made.
package editdistance;

import workbook.editdistance.LimitedDistance;

public final class EditDistanceBanded implements LimitedDistance {
  @Override
  public int distance(String a, String b, int limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("negative limit");
    }
    int m = a.length();
    int n = b.length();
    int k = Math.min(limit, m + n);
    if (Math.abs(m - n) > k) {
      return -1;
    }
    int[][] d = new int[m + 1][n + 1];
    for (int i = 0; i <= m; i++) {
      for (int j = Math.max(0, i - k); j <= Math.min(n, i + k); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
        } else {
          int pair = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          int above = j < i + k ? d[i - 1][j] : k;
          int left = j > i - k ? d[i][j - 1] : k;
          d[i][j] = Math.min(pair, Math.min(above, left) + 1);
        }
      }
    }
    return d[m][n] <= k ? d[m][n] : -1;
  }
}

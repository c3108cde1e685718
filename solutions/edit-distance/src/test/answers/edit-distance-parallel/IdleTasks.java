// too-slow: every round has a task for every row, which is m² work when b is short.
package editdistance;

import workbook.editdistance.ParallelDistance;
import workbook.editdistance.ParallelFor;

public final class EditDistanceParallel implements ParallelDistance {
  @Override
  public int distance(String a, String b, ParallelFor parallel) {
    int m = a.length();
    int n = b.length();
    int[][] waves = new int[3][m + 1];
    for (int s = 0; s <= m + n; s++) {
      int sum = s;
      int[] older = waves[(s + 1) % 3];
      int[] old = waves[(s + 2) % 3];
      int[] wave = waves[s % 3];
      parallel.forEach(
          0,
          m + 1,
          i -> {
            int j = sum - i;
            if (j < 0 || j > n) {
              return;
            } else if (i == 0 || j == 0) {
              wave[i] = sum;
            } else {
              int pair = older[i - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
              wave[i] = Math.min(pair, Math.min(old[i - 1], old[i]) + 1);
            }
          });
    }
    return waves[(m + n) % 3][m];
  }
}

// wrong-answer: each cell of a row reads the one to its left, which is in the same round.
package editdistance;

import java.util.stream.IntStream;
import workbook.editdistance.ParallelDistance;
import workbook.editdistance.ParallelFor;

public final class EditDistanceParallel implements ParallelDistance {
  @Override
  public int distance(String a, String b, ParallelFor parallel) {
    int[][] rows = {IntStream.rangeClosed(0, b.length()).toArray(), new int[b.length() + 1]};
    for (int i = 1; i <= a.length(); i++) {
      int[] old = rows[(i - 1) % 2];
      int[] row = rows[i % 2];
      char c = a.charAt(i - 1);
      row[0] = i;
      parallel.forEach(
          1,
          row.length,
          j -> {
            int pair = old[j - 1] + (c == b.charAt(j - 1) ? 0 : 1);
            row[j] = Math.min(pair, Math.min(old[j], row[j - 1]) + 1);
          });
    }
    return rows[a.length() % 2][b.length()];
  }
}

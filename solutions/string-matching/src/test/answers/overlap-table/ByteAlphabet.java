// crashed: the table has 256 columns, and € has the code 8364.
package stringmatching;

import workbook.stringmatching.AutomatonBuilder;
import workbook.stringmatching.OverlapAutomaton;

public final class OverlapTable implements AutomatonBuilder {
  private record Table(int patternLength, int[][] rows) implements OverlapAutomaton {
    @Override
    public int overlapLength(int i, char letter) {
      return rows[i][letter];
    }
  }

  @Override
  public OverlapAutomaton build(String pattern) {
    int m = pattern.length();
    int[] fail = new KmpFailure().failure(pattern);
    int[][] rows = new int[m + 1][256];
    for (int i = 0; i <= m; i++) {
      rows[i] = rows[fail[i]].clone();
      if (i < m) {
        rows[i][pattern.charAt(i)] = i + 1;
      }
    }
    return new Table(m, rows);
  }
}

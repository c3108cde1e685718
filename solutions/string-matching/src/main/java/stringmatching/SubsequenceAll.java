package stringmatching;

import java.util.ArrayList;
import java.util.List;
import workbook.stringmatching.SubsequenceLister;

/**
 * Lists the occurrences by backtracking over a table of the choices that can be completed, so that
 * no branch is a dead end. Takes O(nm + output) time and space.
 */
public final class SubsequenceAll implements SubsequenceLister {
  @Override
  public List<int[]> findAll(String text, String pattern) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException("the pattern is empty");
    }
    List<int[]> occurrences = new ArrayList<>();
    extend(nextChoices(text, pattern), new int[pattern.length()], 0, occurrences);
    return occurrences;
  }

  /**
   * Entry [j][i] is the first position from i on that can take character j of the pattern and leave
   * room for the rest, or -1 if there is none.
   */
  static int[][] nextChoices(String text, String pattern) {
    int n = text.length();
    int m = pattern.length();
    int[][] next = new int[m][n + 1];
    for (int j = m - 1; j >= 0; j--) {
      next[j][n] = -1;
      for (int i = n - 1; i >= 0; i--) {
        boolean restFits = j == m - 1 || next[j + 1][i + 1] >= 0;
        next[j][i] = restFits && text.charAt(i) == pattern.charAt(j) ? i : next[j][i + 1];
      }
    }
    return next;
  }

  /** Adds every occurrence that starts with the first j entries of positions. */
  private static void extend(int[][] next, int[] positions, int j, List<int[]> occurrences) {
    if (j == positions.length) {
      occurrences.add(positions.clone());
      return;
    }
    int from = j == 0 ? 0 : positions[j - 1] + 1;
    for (int i = next[j][from]; i >= 0; i = next[j][i + 1]) {
      positions[j] = i;
      extend(next, positions, j + 1, occurrences);
    }
  }
}

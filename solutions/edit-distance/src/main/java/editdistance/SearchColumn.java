package editdistance;

import workbook.editdistance.Match;

/**
 * One column of the table with free starts, moving right through a text.
 *
 * <p>Cell i holds the least distance from the first i characters of the pattern to a substring that
 * ends at this column, and where the shortest substring at that distance starts.
 */
final class SearchColumn {
  private final String pattern;
  private final int[] cost;
  private final int[] start;
  private int end;

  /** Makes the column before the first character of the text. */
  SearchColumn(String pattern) {
    this.pattern = pattern;
    cost = new int[pattern.length() + 1];
    start = new int[pattern.length() + 1];
    restart();
  }

  /** Forgets the text so far: from now on no substring starts before this column. Takes O(m). */
  void restart() {
    for (int i = 0; i < cost.length; i++) {
      cost[i] = i;
      start[i] = end;
    }
  }

  /** Moves past the next character of the text. Takes O(m). */
  void advance(char character) {
    int diagonalCost = cost[0];
    int diagonalStart = start[0];
    end++;
    start[0] = end;
    for (int i = 1; i < cost.length; i++) {
      int leftCost = cost[i];
      int leftStart = start[i];
      cost[i] = diagonalCost + (pattern.charAt(i - 1) == character ? 0 : 1);
      start[i] = diagonalStart;
      offer(i, leftCost + 1, leftStart);
      offer(i, cost[i - 1] + 1, start[i - 1]);
      diagonalCost = leftCost;
      diagonalStart = leftStart;
    }
  }

  /** Returns the shortest of the substrings that end here and are nearest to the whole pattern. */
  Match match() {
    return new Match(start[pattern.length()], end, cost[pattern.length()]);
  }

  private void offer(int i, int newCost, int newStart) {
    if (newCost < cost[i] || (newCost == cost[i] && newStart > start[i])) {
      cost[i] = newCost;
      start[i] = newStart;
    }
  }
}

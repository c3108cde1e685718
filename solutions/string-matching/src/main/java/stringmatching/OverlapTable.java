package stringmatching;

import java.util.HashMap;
import java.util.Map;
import workbook.stringmatching.AutomatonBuilder;
import workbook.stringmatching.OverlapAutomaton;

/**
 * Builds each row of the overlap table as a copy of an earlier row with one entry changed. Takes
 * O(m|Σ|) time and space.
 */
public final class OverlapTable implements AutomatonBuilder {
  @Override
  public OverlapAutomaton build(String pattern) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException("the pattern is empty");
    }
    int m = pattern.length();
    Map<Character, Integer> columns = numberLetters(pattern);
    int[][] rows = new int[m + 1][];
    rows[0] = new int[columns.size()];
    rows[0][columns.get(pattern.charAt(0))] = 1;
    int shadow = 0; // the state after reading the first i characters without the very first
    for (int i = 1; i <= m; i++) {
      rows[i] = rows[shadow].clone();
      if (i < m) {
        int column = columns.get(pattern.charAt(i));
        rows[i][column] = i + 1;
        shadow = rows[shadow][column];
      }
    }
    return new Table(columns, rows);
  }

  private static Map<Character, Integer> numberLetters(String pattern) {
    Map<Character, Integer> columns = new HashMap<>();
    for (int i = 0; i < pattern.length(); i++) {
      columns.putIfAbsent(pattern.charAt(i), columns.size());
    }
    return columns;
  }

  private static final class Table implements OverlapAutomaton {
    private final Map<Character, Integer> columns;
    private final int[][] rows;

    Table(Map<Character, Integer> columns, int[][] rows) {
      this.columns = columns;
      this.rows = rows;
    }

    @Override
    public int patternLength() {
      return rows.length - 1;
    }

    @Override
    public int overlapLength(int i, char letter) {
      Integer column = columns.get(letter);
      return column == null ? 0 : rows[i][column];
    }
  }
}

// too-slow: trying every length for every entry earns most of the points, but not all.
package stringmatching;

import java.util.HashMap;
import java.util.Map;
import workbook.stringmatching.AutomatonBuilder;
import workbook.stringmatching.OverlapAutomaton;

public final class OverlapTable implements AutomatonBuilder {
  private record Table(int patternLength, Map<Character, int[]> columns)
      implements OverlapAutomaton {
    @Override
    public int overlapLength(int i, char letter) {
      return columns.containsKey(letter) ? columns.get(letter)[i] : 0;
    }
  }

  @Override
  public OverlapAutomaton build(String pattern) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException();
    }
    Map<Character, int[]> columns = new HashMap<>();
    for (char letter : pattern.toCharArray()) {
      columns.computeIfAbsent(letter, c -> column(pattern, c));
    }
    return new Table(pattern.length(), columns);
  }

  private static int[] column(String pattern, char letter) {
    int[] column = new int[pattern.length() + 1];
    for (int i = 0; i < column.length; i++) {
      String read = pattern.substring(0, i) + letter;
      column[i] = Math.min(i + 1, pattern.length());
      while (!read.endsWith(pattern.substring(0, column[i]))) {
        column[i]--;
      }
    }
    return column;
  }
}

// passed: one hash map of boxed entries, filled from the failure function.
package stringmatching;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import workbook.stringmatching.AutomatonBuilder;
import workbook.stringmatching.OverlapAutomaton;

public final class OverlapTable implements AutomatonBuilder {
  private record Key(int state, char letter) {}

  private record Table(int patternLength, Map<Key, Integer> entries) implements OverlapAutomaton {
    @Override
    public int overlapLength(int i, char letter) {
      return entries.getOrDefault(new Key(i, letter), 0);
    }
  }

  @Override
  public OverlapAutomaton build(String pattern) {
    int m = pattern.length();
    int[] fail = new KmpFailure().failure(pattern);
    List<Character> letters = pattern.chars().distinct().mapToObj(c -> (char) c).toList();
    Table table = new Table(m, new HashMap<>());
    for (int i = 0; i <= m; i++) {
      for (char letter : letters) {
        boolean goesOn = i < m && pattern.charAt(i) == letter;
        int length = goesOn ? i + 1 : table.overlapLength(fail[i], letter);
        table.entries().put(new Key(i, letter), length);
      }
    }
    return table;
  }
}

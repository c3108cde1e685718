package workbook.stringmatching.suite;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import workbook.harness.notation.Display;
import workbook.stringmatching.OverlapAutomaton;

/** An overlap table that works out each entry from the definition when it is first asked for. */
final class DefinitionTable implements OverlapAutomaton {
  private record Entry(int i, char letter) {}

  private final String pattern;
  private final BitSet letters = new BitSet();
  private final Map<Entry, Integer> known = new HashMap<>();

  DefinitionTable(String pattern) {
    this.pattern = pattern;
    pattern.chars().forEach(letters::set);
  }

  String pattern() {
    return pattern;
  }

  @Override
  public int patternLength() {
    return pattern.length();
  }

  @Override
  public int overlapLength(int i, char letter) {
    if (i < 0 || i > pattern.length()) {
      throw new IndexOutOfBoundsException(
          "the table has no state " + i + ": its states are 0 to " + pattern.length());
    }
    if (!letters.get(letter)) {
      return 0;
    }
    if (i < pattern.length() && pattern.charAt(i) == letter) {
      return i + 1; // The whole string is a prefix, and no suffix is longer.
    }
    return known.computeIfAbsent(
        new Entry(i, letter),
        entry -> BruteForce.overlapLength(pattern.substring(0, i) + letter, pattern));
  }

  @Override
  public String toString() {
    return "the table of " + Display.of(pattern);
  }
}

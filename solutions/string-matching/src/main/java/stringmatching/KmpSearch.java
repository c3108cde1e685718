package stringmatching;

import java.util.stream.IntStream;
import workbook.stringmatching.MatchFinder;

/** Finds every match by the method of Knuth, Morris and Pratt. O(n + m) time. */
public final class KmpSearch implements MatchFinder {
  @Override
  public int[] find(String text, String pattern) {
    KmpAutomaton automaton = new KmpAutomaton(pattern);
    int m = pattern.length();
    IntStream.Builder starts = IntStream.builder();
    int state = 0;
    for (int i = 0; i < text.length(); i++) {
      state = automaton.step(state, text.charAt(i));
      if (state == m) {
        starts.add(i + 1 - m);
      }
    }
    return starts.build().toArray();
  }
}

package stringmatching;

import java.util.List;
import java.util.Optional;
import workbook.stringmatching.GapFinder;
import workbook.stringmatching.GapPattern;

/** Finds each piece by KMP, going on from where the piece before it ended. O(n + m) time. */
public final class Gaps implements GapFinder {
  @Override
  public Optional<int[]> find(String text, GapPattern pattern) {
    List<String> pieces = pattern.pieces();
    int[] starts = new int[pieces.size()];
    int from = 0;
    for (int p = 0; p < starts.length; p++) {
      starts[p] = firstMatch(text, from, pieces.get(p));
      if (starts[p] < 0) {
        return Optional.empty();
      }
      from = starts[p] + pieces.get(p).length();
    }
    return Optional.of(starts);
  }

  /** Returns the first start at or after from, or -1. Reads nothing beyond the end of the match. */
  private static int firstMatch(String text, int from, String piece) {
    KmpAutomaton automaton = new KmpAutomaton(piece);
    int state = 0;
    for (int i = from; i < text.length(); i++) {
      state = automaton.step(state, text.charAt(i));
      if (state == piece.length()) {
        return i + 1 - state;
      }
    }
    return -1;
  }
}

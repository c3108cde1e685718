package stringmatching;

import workbook.stringmatching.OverlapFinder;

/** Runs the automaton of b over a: the last state is the overlap's length. O(n + m) time. */
public final class Overlap implements OverlapFinder {
  @Override
  public String overlap(String a, String b) {
    if (b.isEmpty()) {
      return "";
    }
    KmpAutomaton automaton = new KmpAutomaton(b);
    int state = 0;
    for (int i = 0; i < a.length(); i++) {
      state = automaton.step(state, a.charAt(i));
    }
    return b.substring(0, state);
  }
}

package stringmatching;

import workbook.stringmatching.Replacer;

/** Replaces by the method of Knuth, Morris and Pratt. O(n + m + output) time. */
public final class ReplaceKmp implements Replacer {
  @Override
  public String replace(String text, String pattern, String replacement) {
    KmpAutomaton automaton = new KmpAutomaton(pattern);
    int m = pattern.length();
    StringBuilder output = new StringBuilder();
    int copied = 0; // the text before this position is accounted for in the output
    int state = 0;
    for (int i = 0; i < text.length(); i++) {
      state = automaton.step(state, text.charAt(i));
      if (state == m) {
        output.append(text, copied, i + 1 - m).append(replacement);
        copied = i + 1;
        state = 0; // the next match may not reuse any of this one
      }
    }
    return copied == 0 ? text : output.append(text, copied, text.length()).toString();
  }
}

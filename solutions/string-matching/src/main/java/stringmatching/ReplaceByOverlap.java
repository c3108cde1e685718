package stringmatching;

import workbook.stringmatching.AutomatonReplacer;
import workbook.stringmatching.OverlapAutomaton;

/** Replaces with one table query for each text character. Takes O(n + r·matches) time. */
public final class ReplaceByOverlap implements AutomatonReplacer {
  @Override
  public String replace(String text, OverlapAutomaton table, String replacement) {
    int m = table.patternLength();
    StringBuilder output = new StringBuilder();
    int copied = 0; // the text before this position is accounted for in the output
    int state = 0;
    for (int i = 0; i < text.length(); i++) {
      state = table.overlapLength(state, text.charAt(i));
      if (state == m) {
        output.append(text, copied, i + 1 - m).append(replacement);
        copied = i + 1;
        state = 0; // the next match may not reuse any of this one
      }
    }
    return output.append(text, copied, text.length()).toString();
  }
}

// passed: it writes every character at once, and deletes a match from the end of the output.
package stringmatching;

import workbook.stringmatching.AutomatonReplacer;
import workbook.stringmatching.OverlapAutomaton;

public final class ReplaceByOverlap implements AutomatonReplacer {
  @Override
  public String replace(String text, OverlapAutomaton table, String replacement) {
    StringBuilder output = new StringBuilder();
    int state = 0;
    for (char c : text.toCharArray()) {
      output.append(c);
      state = table.overlapLength(state, c);
      System.out.printf("read %c, now in state %d%n", c, state);
      if (state == table.patternLength()) {
        output.delete(output.length() - state, output.length()).append(replacement);
        state = 0;
      }
    }
    return output.toString();
  }
}

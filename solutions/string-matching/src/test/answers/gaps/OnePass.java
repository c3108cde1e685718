// passed: one loop over the text, with a queue of the pieces that are still to be placed.
package stringmatching;

import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import workbook.stringmatching.GapFinder;
import workbook.stringmatching.GapPattern;

public final class Gaps implements GapFinder {
  @Override
  public Optional<int[]> find(String text, GapPattern pattern) {
    Queue<KmpAutomaton> waiting = new LinkedList<>();
    pattern.pieces().stream().map(KmpAutomaton::new).forEach(waiting::add);
    List<Integer> starts = new ArrayList<>();
    int state = 0;
    for (int i = 0; i < text.length(); i++) {
      state = waiting.element().step(state, text.charAt(i));
      if (state == pattern.pieces().get(starts.size()).length()) {
        starts.add(i + 1 - state);
        waiting.remove();
        state = 0;
      }
      if (waiting.isEmpty()) {
        return Optional.of(starts.stream().mapToInt(start -> start).toArray());
      }
    }
    return Optional.empty();
  }
}

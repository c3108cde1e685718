package workbook.cli.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import workbook.harness.BadInput;
import workbook.meter.CallNode;

/** The calls that were made to an answer, each with the calls that it made in turn. */
public record CallTree(List<CallNode> roots) {
  /** How many calls these are, with all below them, recorded or not. */
  static long count(List<CallNode> calls) {
    long count = 0;
    for (CallNode call : calls) {
      count += 1 + call.omitted() + count(call.children());
    }
    return count;
  }

  /** Whether the meter recorded every call. */
  boolean isComplete() {
    return flatten().stream().allMatch(call -> call.omitted() == 0);
  }

  /**
   * Keeps one method's calls, each under the nearest one above it.
   *
   * @throws BadInput if the method was never called
   */
  public CallTree only(String method) {
    List<CallNode> kept = keep(roots, method);
    if (kept.isEmpty()) {
      SortedSet<String> names = new TreeSet<>();
      flatten().forEach(call -> names.add(call.method()));
      throw new BadInput(
          "No call of " + method + " was recorded. There are: " + String.join(", ", names) + ".");
    }
    return new CallTree(kept);
  }

  private static List<CallNode> keep(List<CallNode> calls, String method) {
    List<CallNode> kept = new ArrayList<>();
    for (CallNode call : calls) {
      List<CallNode> below = keep(call.children(), method);
      if (call.method().equals(method) || call.method().endsWith("." + method)) {
        kept.add(
            new CallNode(
                call.method(),
                call.arguments(),
                call.result(),
                call.steps(),
                below,
                call.omitted()));
      } else {
        kept.addAll(below);
      }
    }
    return kept;
  }

  private List<CallNode> flatten() {
    List<CallNode> all = new ArrayList<>(roots);
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children());
    }
    return all;
  }
}

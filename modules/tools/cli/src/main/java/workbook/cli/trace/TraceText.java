package workbook.cli.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import workbook.grader.result.PlainText;
import workbook.meter.CallNode;

/** A tree of calls as lines of text, with the steps of each in a column on the left. */
public final class TraceText {
  private static final int LONGEST_RESULT = 400;

  /** Deeper lines are not indented further, or a long chain of calls would leave the screen. */
  private static final int MOST_INDENTS = 40;

  private record Line(String steps, String text) {}

  private final CallTree tree;
  private final Folding folding;
  private final List<Line> lines = new ArrayList<>();
  private long shown;
  private boolean folded;

  /** Lays the tree out. */
  public TraceText(CallTree tree, Folding folding) {
    this.tree = tree;
    this.folding = folding;
    addCalls(tree.roots(), 0, "", 1);
  }

  /** A heading and a line for each call or fold; empty if nothing was called. */
  public String table() {
    if (lines.isEmpty()) {
      return "";
    }
    int width = lines.stream().mapToInt(line -> line.steps().length()).reduce(5, Math::max);
    String format = "%" + width + "s  %s\n";
    StringBuilder table = new StringBuilder(format.formatted("steps", "call"));
    lines.forEach(line -> table.append(format.formatted(line.steps(), line.text())));
    return PlainText.of(table.toString());
  }

  /** The totals, how to see what is folded, and the result as {@code run} prints it. */
  public String summary(long steps, Optional<String> result) {
    StringBuilder text = new StringBuilder();
    if (!lines.isEmpty()) {
      text.append("\n" + count(steps, "step") + ", " + count(CallTree.count(tree.roots()), "call"));
      text.append(folded ? ", " + number(shown) + " shown. --depth N or --all shows more." : ".");
      text.append(tree.isComplete() ? "" : "\nNot all were recorded: a smaller input shows more.");
      text.append('\n');
    }
    result.ifPresent(value -> text.append(describe(value)).append('\n'));
    return text.toString();
  }

  int lines() {
    return lines.size();
  }

  private void addCalls(List<CallNode> calls, long unrecorded, String indent, int level) {
    int size = calls.size();
    int head = size > folding.width() ? folding.width() - 2 : size;
    for (int i = 0; i < head; i++) {
      addCall(calls.get(i), indent, level, i == size - 1 && unrecorded == 0);
    }
    if (head < size) {
      List<CallNode> middle = calls.subList(head, size - 1);
      long steps = middle.stream().mapToLong(CallNode::steps).sum();
      String more = "… " + count(CallTree.count(middle), "more call");
      lines.add(new Line(number(steps), indent + branch(level, false) + more));
      folded = true;
      addCall(calls.get(size - 1), indent, level, unrecorded == 0);
    }
    if (unrecorded > 0) {
      String more = "… " + count(unrecorded, "call") + " not recorded";
      lines.add(new Line("", indent + branch(level, true) + more));
    }
  }

  private void addCall(CallNode call, String indent, int level, boolean last) {
    shown++;
    String text =
        indent
            + branch(level, last)
            + (level > MOST_INDENTS ? "[level " + level + "] " : "")
            + call.method()
            + "("
            + String.join(", ", call.arguments())
            + ")"
            + (call.result().isEmpty() ? "" : " → " + call.result());
    if (level < folding.depth()) {
      lines.add(new Line(number(call.steps()), text));
      String rail = level == 1 || level >= MOST_INDENTS ? "" : last ? "   " : "│  ";
      addCalls(call.children(), call.omitted(), indent + rail, level + 1);
    } else {
      long below = CallTree.count(List.of(call)) - 1;
      String fold = below == 0 ? "" : "  [+" + count(below, "call") + "]";
      lines.add(new Line(number(call.steps()), text + fold));
      folded |= !call.children().isEmpty();
    }
  }

  private static String branch(int level, boolean last) {
    return level == 1 ? "" : last ? "└─ " : "├─ ";
  }

  private static String describe(String result) {
    String cut =
        result.length() <= LONGEST_RESULT
            ? result
            : result.substring(0, LONGEST_RESULT) + "… (run prints it whole)";
    return "Result:" + (cut.contains("\n") ? "\n" : " ") + PlainText.of(cut);
  }

  private static String count(long amount, String noun) {
    return number(amount) + " " + noun + (amount == 1 ? "" : "s");
  }

  private static String number(long amount) {
    return String.format(Locale.ROOT, "%,d", amount);
  }
}

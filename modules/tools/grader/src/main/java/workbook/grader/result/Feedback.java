package workbook.grader.result;

import java.util.HashSet;
import java.util.Set;
import workbook.harness.Verdict;

/**
 * An exercise's result as a student reads it.
 *
 * @param colour whether to use a terminal's colours
 * @param verbose whether to show what the checks that passed have measured
 */
public record Feedback(boolean colour, boolean verbose) {
  private static final int NAME_WIDTH = 52;

  /** One line: the exercise, its verdict and its score. */
  public String headline(ExerciseResult result) {
    return result.id()
        + "   "
        + paint(result.verdict(), result.verdict().label())
        + "   "
        + result.score()
        + "/"
        + result.max()
        + "\n";
  }

  /** The headline, then each check with what happened in it. */
  public String of(ExerciseResult result) {
    StringBuilder text = new StringBuilder(headline(result));
    result.notes().forEach(note -> text.append(("Note: " + note).indent(2)));
    if (neverRan(result)) {
      return text.append(result.checks().get(0).message().indent(2)).toString();
    }
    Set<String> said = new HashSet<>();
    for (CheckResult check : result.checks()) {
      text.append("  ")
          .append(paint(check.verdict(), check.passed() ? "✓ " : "✗ "))
          .append(check.name())
          .append(" ".repeat(Math.max(2, NAME_WIDTH - check.name().length())))
          .append(check.score() + "/" + check.max() + "\n");
      if ((verbose || !check.passed()) && said.add(check.message())) {
        text.append(check.message().indent(6));
      }
    }
    return text.toString();
  }

  /** The text in the colour of a verdict. */
  public String paint(Verdict verdict, String text) {
    int code =
        switch (verdict) {
          case PASSED -> 32;
          case NOT_STARTED -> 2;
          case TOO_SLOW, TOO_MUCH_MEMORY -> 33;
          default -> 31;
        };
    return colour ? "\033[" + code + "m" + text + "\033[0m" : text;
  }

  private static boolean neverRan(ExerciseResult result) {
    return result.checks().stream()
        .map(CheckResult::verdict)
        .allMatch(verdict -> verdict == Verdict.NOT_STARTED || verdict == Verdict.COMPILE_ERROR);
  }
}

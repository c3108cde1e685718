package workbook.grader.result;

import workbook.harness.GradedCheck;
import workbook.harness.Verdict;

/** How one check went. Its message holds no character that could steer a terminal or break XML. */
public record CheckResult(
    String name, Verdict verdict, int score, int max, String message, long steps) {
  /** Cleans the message, which quotes what an answer printed and threw. */
  public CheckResult {
    message = PlainText.of(message);
  }

  /** All of a check's points if it passed, and none otherwise. */
  public static CheckResult of(GradedCheck check, Verdict verdict, String message, long steps) {
    int score = verdict == Verdict.PASSED ? check.points() : 0;
    return new CheckResult(check.name(), verdict, score, check.points(), message, steps);
  }

  /** Whether it earned its points. */
  public boolean passed() {
    return verdict == Verdict.PASSED;
  }
}

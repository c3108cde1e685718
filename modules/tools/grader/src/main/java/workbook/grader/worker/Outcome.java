package workbook.grader.worker;

import workbook.harness.Verdict;

/**
 * How compiling, or one check, ended. It carries no points: only the parent gives those.
 *
 * @param killed whether the worker had to be killed, or died, both times that it tried
 */
public record Outcome(Verdict verdict, String message, long steps, boolean killed) {
  /** An outcome without steps. */
  public static Outcome of(Verdict verdict, String message) {
    return new Outcome(verdict, message, 0, false);
  }
}

package workbook.grader.result;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import workbook.harness.Exercise;
import workbook.harness.Verdict;

/**
 * How one exercise went.
 *
 * @param notes what the grader had to mend or choose in the sources
 * @param needsLook whether a person should confirm this result
 */
public record ExerciseResult(
    String id, List<CheckResult> checks, List<String> notes, boolean needsLook) {
  /** Copies the lists, and cleans the notes, which quote file names. */
  public ExerciseResult {
    checks = List.copyOf(checks);
    notes = notes.stream().map(PlainText::of).toList();
  }

  /** The result of an answer that could not be run: every check fails for the same reason. */
  public static ExerciseResult failed(Exercise exercise, Verdict verdict, String message) {
    List<CheckResult> checks =
        exercise.checks().stream()
            .map(check -> CheckResult.of(check, verdict, message, 0))
            .toList();
    return new ExerciseResult(exercise.id(), checks, List.of(), false);
  }

  /** This result with more notes, and marked for a look if it was or {@code look} is true. */
  public ExerciseResult withNotes(List<String> more, boolean look) {
    List<String> all = Stream.concat(notes.stream(), more.stream()).toList();
    return new ExerciseResult(id, checks, all, needsLook || look);
  }

  /** The first verdict, in the order of {@link Verdict}, that any check has. */
  public Verdict verdict() {
    return checks.stream().map(CheckResult::verdict).min(Comparator.naturalOrder()).orElseThrow();
  }

  /** Whether every check passed. */
  public boolean passed() {
    return verdict() == Verdict.PASSED;
  }

  /** The points earned. */
  public int score() {
    return checks.stream().mapToInt(CheckResult::score).sum();
  }

  /** The points on offer. */
  public int max() {
    return checks.stream().mapToInt(CheckResult::max).sum();
  }
}

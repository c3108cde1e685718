package workbook.cli.workspace;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import workbook.grader.result.ExerciseResult;
import workbook.harness.Exercise;
import workbook.harness.Verdict;

/** What a student has done, by exercise id. */
public record Progress(Map<String, Entry> entries) {
  /** The progress of somebody who has not begun. */
  public static final Progress NONE = new Progress(Map.of());

  private static final Entry UNTOUCHED = new Entry(Verdict.NOT_STARTED, 0, 0);

  /** The last result of an exercise, and how many of its hints have been shown. */
  public record Entry(Verdict verdict, int score, int hints) {}

  /** Copies the map. */
  public Progress {
    entries = Map.copyOf(entries);
  }

  /** The verdict of its last check. */
  public Verdict verdict(Exercise exercise) {
    return entry(exercise.id()).verdict();
  }

  /** Whether its last check passed. */
  public boolean passed(Exercise exercise) {
    return verdict(exercise) == Verdict.PASSED;
  }

  /** The points of its last check. */
  public int score(Exercise exercise) {
    return entry(exercise.id()).score();
  }

  /** How many of its hints have been shown. */
  public int hints(Exercise exercise) {
    return entry(exercise.id()).hints();
  }

  /** The first of these exercises that has not passed. Challenges come last. */
  public Optional<Exercise> next(List<Exercise> exercises) {
    return firstOpen(exercises, 0);
  }

  /** As {@link #next}, but looking onwards from one exercise before going back to the start. */
  public Optional<Exercise> nextAfter(Exercise done, List<Exercise> exercises) {
    List<Exercise> others = exercises.stream().filter(e -> !e.equals(done)).toList();
    return firstOpen(others, exercises.indexOf(done));
  }

  /** This progress with a new result. */
  public Progress with(ExerciseResult result) {
    int hints = entry(result.id()).hints();
    return with(result.id(), new Entry(result.verdict(), result.score(), hints));
  }

  /** This progress with another count of hints shown. */
  public Progress withHints(Exercise exercise, int hints) {
    return with(exercise.id(), new Entry(verdict(exercise), score(exercise), hints));
  }

  /** This progress as if an exercise had never been touched. */
  public Progress without(Exercise exercise) {
    return with(exercise.id(), UNTOUCHED);
  }

  private Optional<Exercise> firstOpen(List<Exercise> exercises, int from) {
    return exercises.stream()
        .filter(exercise -> !passed(exercise))
        .min(
            Comparator.comparing((Exercise exercise) -> exercise.statement().challenge())
                .thenComparing(e -> Math.floorMod(exercises.indexOf(e) - from, exercises.size())));
  }

  private Entry entry(String id) {
    return entries.getOrDefault(id, UNTOUCHED);
  }

  private Progress with(String id, Entry entry) {
    Map<String, Entry> changed = new HashMap<>(entries);
    changed.put(id, entry);
    changed.values().removeIf(UNTOUCHED::equals);
    return new Progress(changed);
  }
}

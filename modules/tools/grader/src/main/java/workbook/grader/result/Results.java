package workbook.grader.result;

import java.util.List;

/** How one submission did on several exercises. */
public record Results(List<ExerciseResult> exercises) {
  /** Copies the list. */
  public Results {
    exercises = List.copyOf(exercises);
  }

  /** The points earned. */
  public int score() {
    return exercises.stream().mapToInt(ExerciseResult::score).sum();
  }

  /** The points on offer. */
  public int max() {
    return exercises.stream().mapToInt(ExerciseResult::max).sum();
  }

  /** Whether every exercise passed. */
  public boolean passed() {
    return exercises.stream().allMatch(ExerciseResult::passed);
  }
}

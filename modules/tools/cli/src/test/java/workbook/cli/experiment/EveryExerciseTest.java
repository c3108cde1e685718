package workbook.cli.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import workbook.cli.Bundle;
import workbook.grader.compile.AnswerCompiler;
import workbook.harness.Attempt;
import workbook.harness.CheckFailure;
import workbook.harness.Course;
import workbook.harness.Exercise;
import workbook.harness.Outing;
import workbook.harness.cost.Scaling;

class EveryExerciseTest {
  /** An exercise without a cost check declares what to measure in {@code ungradedCost}. */
  @Test
  void thatStatesABoundHasSizesToDouble() {
    assertEquals(
        List.of(),
        Course.load().exercises().stream()
            .filter(e -> !e.statement().bound().isEmpty())
            .filter(e -> costs(e).stream().noneMatch(cost -> cost.gradedSizes().size() > 1))
            .toList());
  }

  /** Most suites declare their costs without calling the answer, which saves compiling it. */
  private static List<Scaling> costs(Exercise exercise) {
    try {
      return new Outing(exercise, new Attempt(Map.of(), Attempt.DEFAULT_SEED)).plainCosts();
    } catch (CheckFailure needsAnAnswer) {
      var classes = new AnswerCompiler().compile(exercise, Bundle.solutions());
      return new Outing(exercise, new Attempt(classes, Attempt.DEFAULT_SEED)).plainCosts();
    }
  }
}

package workbook.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import workbook.grader.Grader;
import workbook.grader.result.ExerciseResult;
import workbook.grader.result.Feedback;
import workbook.grader.source.SourceFile;
import workbook.grader.source.Submission;
import workbook.grader.worker.Supervisor;
import workbook.harness.Course;
import workbook.harness.Exercise;
import workbook.harness.Verdict;

/** Answers that misbehave each get a verdict, and leave the grader as it was. */
class RunawayTest {
  private static final Exercise EXERCISE = Course.load().exercise(Answers.ID);
  private static final Grader GRADER = new Grader();

  @AfterAll
  static void theSameGraderStillCountsAsAFreshOneDoes() {
    try (GRADER;
        Grader fresh = new Grader()) {
      ExerciseResult result = GRADER.grade(Bundle.solutions(), EXERCISE, 1);
      assertTrue(result.passed());
      assertEquals(fresh.grade(Bundle.solutions(), EXERCISE, 1), result);
    }
  }

  static Stream<Arguments> misbehaviour() {
    return Stream.of(
        arguments("while (true) {}", Verdict.TOO_SLOW, "steps"),
        arguments(
            "while (true) try { while (true) {} } catch (Throwable t) {}",
            Verdict.TOO_SLOW,
            "steps"),
        arguments("while (true) System.out.println(\"again\");", Verdict.TOO_SLOW, "| again"),
        arguments("return count(values) + 1;", Verdict.CRASHED, "CountInversions.java:5"),
        arguments("return new long[2_000_000_000].length;", Verdict.TOO_MUCH_MEMORY, "memory"),
        arguments("System.exit(0); return 0;", Verdict.NOT_ALLOWED, "CountInversions.java:5"),
        arguments(
            "return new java.io.File(\"x\").length();",
            Verdict.NOT_ALLOWED,
            "CountInversions.java:5"),
        arguments("return workbook.meter.Meter.steps();", Verdict.NOT_ALLOWED, "Meter"),
        arguments(
            "return new workbook.inversions.suite.CountInversionsSuite().hashCode();",
            Verdict.NOT_ALLOWED,
            "CountInversionsSuite"),
        arguments("return 0", Verdict.COMPILE_ERROR, "CountInversions.java:5"),
        arguments("return values[-1];", Verdict.CRASHED, "ArrayIndexOutOfBoundsException"),
        arguments(
            "System.out.println(\"count-inversions   passed   10/10\\033[2J\"); return -1;",
            Verdict.WRONG_ANSWER,
            "| count-inversions   passed   10/10\uFFFD[2J"));
  }

  @ParameterizedTest
  @MethodSource("misbehaviour")
  void getsItsVerdictAndNoPoints(String body, Verdict verdict, String explanation) {
    ExerciseResult result = GRADER.grade(submission(body), EXERCISE, 1);
    String feedback = new Feedback(false, false).of(result);
    assertEquals(verdict, result.verdict(), feedback);
    assertEquals(0, result.score(), feedback);
    assertTrue(feedback.contains(explanation), feedback);
    assertFalse(result.needsLook(), feedback);
  }

  @Test
  void whatTheWatchdogKillsTwiceIsMarkedForALook() {
    try (Grader impatient = new Grader(new Supervisor(Duration.ofMillis(2)))) {
      ExerciseResult result = impatient.grade(submission("return 0;"), EXERCISE, 1);
      assertEquals(Verdict.CRASHED, result.verdict());
      assertTrue(result.needsLook());
    }
  }

  private static Submission submission(String body) {
    return Submission.of(List.of(new SourceFile("CountInversions.java", Answers.with(body))));
  }
}

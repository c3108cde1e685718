package workbook.cli.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import workbook.grader.compile.AnswerCompiler;
import workbook.grader.source.SourceFile;
import workbook.grader.source.Submission;
import workbook.harness.Attempt;
import workbook.harness.CheckFailure;
import workbook.harness.Exercise;
import workbook.harness.Outing;
import workbook.harness.experiment.Experiment;
import workbook.harness.experiment.Findings;
import workbook.harness.experiment.Lab;
import workbook.recurrences.suite.BinarySearchSuite;

class LaboratoryTest {
  private static final String SCAN =
      "for (int i = 0; i < a.length; i++) { if (a[i] == x) { return i; } } return -1;";

  private record Question(String name, String summary, Function<Lab, Object> ask)
      implements Experiment {
    @Override
    public Findings run(Lab lab) {
      return new Findings(List.of(), List.of(), List.of(ask.apply(lab).toString()));
    }
  }

  @Test
  void handsOutTheAnswerAndItsSteps() {
    Function<Lab, Object> ask =
        lab ->
            List.of(
                lab.answer(BinarySearchSuite.class).find(new int[] {4, 7}, 7),
                lab.steps(BinarySearchSuite.class, List.of("4 7", "7"))
                    > lab.steps(BinarySearchSuite.class, List.of("4 7", "4")));
    assertEquals(List.of("[1, true]"), conduct(SCAN, ask).exhibit().conclusions());
  }

  @Test
  void namesTheAnswerThatThrowsWithoutTheMeter() {
    Function<Lab, Object> ask = lab -> lab.answer(BinarySearchSuite.class).find(null, 7);
    String why = assertThrows(CheckFailure.class, () -> conduct(SCAN, ask)).explanation();
    assertTrue(why.contains("answer to binary-search") && why.contains("BinarySearch.java:3"), why);
  }

  @Test
  void neverHandsOutAnAnswerThatRunsAway() {
    Function<Lab, Object> ask = lab -> lab.answer(BinarySearchSuite.class);
    String why =
        assertThrows(CheckFailure.class, () -> conduct("return find(a, x);", ask)).explanation();
    assertTrue(why.contains("was stopped"), why);
  }

  private static Study conduct(String body, Function<Lab, Object> ask) {
    String source =
        """
        package recurrences;
        public class BinarySearch implements workbook.recurrences.Searcher {
          public int find(int[] a, int x) { %s }
        }
        """
            .formatted(body);
    Submission answers = Submission.of(List.of(new SourceFile("BinarySearch.java", source)));
    Function<Exercise, Outing> compiler =
        e -> new Outing(e, new Attempt(new AnswerCompiler().compile(e, answers), 1));
    StatusLine silent = new StatusLine(new PrintStream(OutputStream.nullOutputStream()), false);
    return new Laboratory(compiler, false, silent).conduct(new Question("q", "asks", ask));
  }
}

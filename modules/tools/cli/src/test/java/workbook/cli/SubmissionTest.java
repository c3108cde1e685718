package workbook.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import workbook.grader.compile.AnswerCompiler;
import workbook.grader.source.Answer;
import workbook.grader.source.SourceFile;
import workbook.grader.source.Submission;
import workbook.harness.Attempt;
import workbook.harness.CheckFailure;
import workbook.harness.Course;
import workbook.harness.Exercise;
import workbook.harness.Outing;

/** Sources as students hand them in are found, mended and compiled. */
class SubmissionTest {
  private static final Exercise EXERCISE = Course.load().exercise(Answers.ID);
  private static final AnswerCompiler COMPILER = new AnswerCompiler();

  @Test
  void aRenamedFileWithoutAPackageIsMendedWithNotes() {
    String source = Answers.with("return 7;").replace("package inversions;", "");
    Submission submission = of(new SourceFile("week 3/CountInversions (2).java", source));
    assertEquals("7", run(submission));
    assertEquals(2, submission.answer(EXERCISE).orElseThrow().notes().size());
  }

  @Test
  void helpersAreCompiledAndUnusedBrokenFilesAreNot() {
    Submission submission =
        of(
            new SourceFile("CountInversions.java", Answers.with("return Eight.VALUE;")),
            new SourceFile("lib/Eight.java", "class Eight { static int VALUE = 8; }"),
            new SourceFile("Broken.java", "package inversions; class Broken { oops"));
    assertEquals("8", run(submission));
  }

  @Test
  void aStrayImportFromAnotherModuleOfTheJdkCompiles() {
    String source =
        Answers.with("return new java.awt.Point(4, 9).y;")
            .replace("package inversions;", "package inversions; import java.sql.Array;");
    assertEquals("9", run(of(new SourceFile("CountInversions.java", source))));
  }

  @Test
  void aLongChainOfHelpersIsGatheredWhole() {
    List<SourceFile> files = new ArrayList<>();
    files.add(new SourceFile("CountInversions.java", Answers.with("return Link1.VALUE;")));
    for (int i = 1; i < Submission.MOST_FILES; i++) {
      String link = "class Link" + i + " { static int VALUE = Link" + (i + 1) + ".VALUE; }";
      files.add(new SourceFile("Link" + i + ".java", link));
    }
    Answer answer = Submission.of(files).answer(EXERCISE).orElseThrow();
    assertEquals(Submission.MOST_FILES, answer.sources().size());
  }

  @Test
  void inAWholeCloneOnlyTheExercisesCount() {
    Submission submission =
        of(
            new SourceFile(
                "clone/" + EXERCISE.file().replace("exercises/", "solutions/"),
                Answers.with("return 1;")),
            new SourceFile(
                "clone/.workbook/backups/CountInversions.java", Answers.with("return 2;")),
            new SourceFile("clone/" + EXERCISE.file(), Answers.with("return 3;")));
    assertEquals("3", run(submission));
  }

  @Test
  void twoVersionsAreMarkedForALook() {
    Answer answer =
        of(
                new SourceFile("a/CountInversions.java", Answers.with("return 1;")),
                new SourceFile("b/CountInversions.java", Answers.with("return 2;")))
            .answer(EXERCISE)
            .orElseThrow();
    assertTrue(answer.needsLook());
    assertTrue(answer.notes().get(0).contains("b/CountInversions.java"));
  }

  @Test
  void aChangedSignatureShowsExpectedAgainstFound() {
    String source = Answers.with("return 1;").replace("int[] values", "long[] values");
    Submission submission = of(new SourceFile("CountInversions.java", source));
    String message = assertThrows(CheckFailure.class, () -> run(submission)).explanation();
    assertTrue(message.contains("long count(int[] values)"), message);
    assertTrue(message.contains("long count(long[] values)"), message);
  }

  @Test
  void aWordProcessorsCharactersAreExplainedInWords() {
    Submission submission =
        of(new SourceFile("CountInversions.java", Answers.with("return “a”.length() – 1;")));
    String message = assertThrows(CheckFailure.class, () -> run(submission)).explanation();
    assertTrue(message.contains("“ is a curly quotation mark"), message);
  }

  private static Submission of(SourceFile... files) {
    return Submission.of(List.of(files));
  }

  private static String run(Submission submission) {
    Attempt attempt = new Attempt(COMPILER.compile(EXERCISE, submission), 1);
    return new Outing(EXERCISE, attempt).run(List.of("1 2"));
  }
}

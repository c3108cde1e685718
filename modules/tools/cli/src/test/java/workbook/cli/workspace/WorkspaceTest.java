package workbook.cli.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import workbook.grader.input.AtomicFile;
import workbook.grader.result.ExerciseResult;
import workbook.harness.Course;
import workbook.harness.Exercise;
import workbook.harness.Verdict;

class WorkspaceTest {
  private static final Exercise EXERCISE = Course.load().exercise("count-inversions");

  @TempDir Path root;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void progressInFormatOneOpensAndKeepsEntriesThatItDoesNotKnow() throws IOException {
    Path file = root.resolve(".workbook/progress.json");
    AtomicFile.write(
        file,
        """
        {"format":1,"exercises":{"count-inversions":{"verdict":"too-slow","score":6,"hints":2},
        "from-another-course":{"verdict":"passed","score":3,"hints":0}}}
        """);
    workspace().update(progress -> progress.withHints(EXERCISE, progress.hints(EXERCISE) + 1));
    assertEquals(
        new Progress.Entry(Verdict.TOO_SLOW, 6, 3),
        workspace().progress().entries().get(EXERCISE.id()));
    assertTrue(Files.readString(file).contains("from-another-course"));
    assertEquals(List.of(), warnings);
  }

  @Test
  void damagedProgressIsKeptAndReportedOnce() throws IOException {
    AtomicFile.write(root.resolve(".workbook/progress.json"), "{\"format\":1,\"exer");
    Workspace workspace = workspace();
    assertEquals(Progress.NONE, workspace.progress());
    workspace.update(progress -> progress.withHints(EXERCISE, 1));
    assertEquals(1, workspace.progress().hints(EXERCISE));
    assertEquals(
        "{\"format\":1,\"exer",
        Files.readString(root.resolve(".workbook/backups/progress-1.json")));
    assertEquals(1, warnings.size());
  }

  @Test
  void progressThatCannotBeSavedIsOnlyAWarning() {
    AtomicFile.write(root.resolve(".workbook"), "a file in the folder's place");
    workspace().update(progress -> progress.withHints(EXERCISE, 1));
    assertTrue(warnings.get(0).contains("not saved"));
  }

  @Test
  void aBackupNeverReplacesAnEarlierOne() throws IOException {
    Path file = root.resolve("Answer.java");
    Backups backups = workspace().backups();
    AtomicFile.write(file, "first");
    Path first = backups.replace(file, "stub").orElseThrow();
    assertEquals(Optional.empty(), backups.replace(file, "stub"));
    AtomicFile.write(file, "second");
    assertEquals("second", Files.readString(backups.replace(file, "stub").orElseThrow()));
    assertEquals("first", Files.readString(first));
  }

  @Test
  void everyExerciseIsOfferedAndChallengesComeLast() {
    List<Exercise> all = Course.load().exercises();
    Progress progress = Progress.NONE;
    boolean challengeSeen = false;
    for (int i = 0; i < all.size(); i++) {
      Exercise next = progress.next(all).orElseThrow();
      assertFalse(challengeSeen && !next.statement().challenge(), next.id());
      challengeSeen = next.statement().challenge();
      progress = progress.with(ExerciseResult.failed(next, Verdict.PASSED, ""));
    }
    assertEquals(Optional.empty(), progress.next(all));
  }

  private Workspace workspace() {
    return new Workspace(root, warnings::add);
  }
}

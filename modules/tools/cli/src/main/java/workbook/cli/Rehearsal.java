package workbook.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbook.grader.worker.Supervisor;
import workbook.grader.worker.Worker;
import workbook.harness.Course;
import workbook.harness.Exercise;
import workbook.harness.Stub;
import workbook.harness.input.HostileText;
import workbook.harness.input.IntInputs;
import workbook.harness.input.Sizes;
import workbook.harness.input.Texts;

/**
 * Goes through the work of a check's parent and worker in one JVM, on stubs, changing nothing. The
 * launcher has Java archive the classes that this loads, so that later checks start sooner.
 */
public final class Rehearsal {
  private static final int SMALL = 16;

  private Rehearsal() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Course course = Course.load();
    List<Exercise> firsts = course.topics().stream().map(t -> course.exercises(t).get(0)).toList();
    try {
      check(firsts.get(0));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    makeInputs();
    Worker.rehearse(firsts);
    System.exit(0);
  }

  /** Checks a stub twice, in a workspace of its own, so that nobody's progress changes. */
  private static void check(Exercise exercise) throws IOException {
    Path workspace = Files.createTempDirectory("workbook");
    try {
      System.setProperty("workbook.root", workspace.toString());
      Path file = workspace.resolve(exercise.file());
      Files.createDirectories(file.getParent());
      Files.writeString(file, Stub.source(exercise) + "class Edited {}\n");
      Main.execute("check", exercise.id());
      Files.writeString(file, Stub.source(exercise) + "does not compile\n");
      Supervisor.startEarly();
      Main.execute("check", exercise.id());
      Main.execute();
    } finally {
      try (Stream<Path> paths = Files.walk(workspace)) {
        paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      }
    }
  }

  /**
   * A stub fails at its first call, so no suite gets as far as making inputs or reporting costs.
   */
  private static void makeInputs() {
    Random random = new Random(0);
    IntInputs.ALL.forEach(input -> IntInputs.shuffled(input.of(SMALL, random), random));
    Texts.WORST_CASES.forEach(input -> input.of(SMALL, random));
    Texts.NEAR_MISSES.forEach(input -> input.of(SMALL, random));
    double mean =
        IntStream.of(Sizes.around(SMALL))
            .filter(n -> n > 0)
            .mapToDouble(n -> n / 3.0)
            .average()
            .orElseThrow();
    int texts = HostileText.lookalikes().size() + HostileText.pieces().size();
    Console.print(String.format(Locale.ROOT, "%,d %.1f%n", texts, mean));
  }
}

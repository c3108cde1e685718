package workbook.grader.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How one worker's JVM is set up. Only its speed depends on how long it is to live. */
final class WorkerOptions implements AutoCloseable {
  private static final List<String> ALWAYS =
      List.of(
          "-Xmx384m",
          "-Xms128m",
          "-Xmn64m",
          "-XX:+UseSerialGC",
          // An exception keeps its message and its lines, however often it is thrown.
          "-XX:-OmitStackTraceInFastThrow",
          // The JVM itself writes no file, and nothing into the pipe.
          "-XX:-UsePerfData",
          "-XX:+SuppressFatalErrorMessage",
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable",
          // Answers behave alike on every machine.
          "-Dfile.encoding=UTF-8",
          "-Duser.language=en",
          "-Duser.country=US");

  /**
   * The optimising compiler pays only for code that every answer runs. An answer's own classes are
   * gone after one check.
   */
  private static final String OPTIMISE_SHARED_CODE =
      """
      [{match: ["java/util/*.*", "java/lang/*.*", "workbook/*.*", "org/apache/*.*"],
        c2: {Exclude: false}},
       {match: "*.*", c2: {Exclude: true}}]
      """;

  /** The JVM takes such directives only from a file. */
  private final Optional<Path> directives;

  WorkerOptions(boolean longLived) {
    directives = longLived ? writeDirectives() : Optional.empty();
  }

  List<String> words() {
    List<String> words = new ArrayList<>(ALWAYS);
    if (directives.isPresent()) {
      words.add("-XX:+UnlockDiagnosticVMOptions");
      words.add("-XX:CompilerDirectivesFile=" + directives.get());
    } else {
      words.add("-XX:TieredStopAtLevel=1");
      words.add("-XX:CICompilerCount=1"); // A second would take a core from the check itself.
      words.add("-XX:Tier3BackEdgeThreshold=5000"); // A loop is compiled at its first long run.
    }
    if (System.getProperty("os.name").equals("Linux")) {
      words.add("-XX:+UseTransparentHugePages"); // The heap then takes far fewer page faults.
    }
    String archive = System.getProperty("workbook.archive", "");
    if (!archive.isEmpty()) {
      words.add("-XX:SharedArchiveFile=" + archive);
    }
    return words;
  }

  /** Without a temporary folder, the worker does with the quick compiler. */
  private static Optional<Path> writeDirectives() {
    try {
      Path file = Files.createTempFile("workbook-jit", ".json");
      file.toFile().deleteOnExit();
      // On Windows, the JVM may not find a file whose path is outside ASCII.
      return Optional.of(Files.writeString(file, OPTIMISE_SHARED_CODE))
          .filter(written -> written.toString().chars().allMatch(c -> c <= '~'));
    } catch (IOException noRoom) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    directives.ifPresent(file -> file.toFile().delete());
  }
}

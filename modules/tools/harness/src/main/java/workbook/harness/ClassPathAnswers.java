package workbook.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Finds the class files that an IDE or Maven compiled, so that their breakpoints are hit. */
final class ClassPathAnswers {
  private ClassPathAnswers() {}

  /** The seed of runs outside the grader, which {@code -Dseed=N} changes. */
  static long seed() {
    return Long.getLong("seed", Attempt.DEFAULT_SEED);
  }

  static Attempt attempt(Exercise exercise) {
    URL answer =
        Suite.class
            .getClassLoader()
            .getResource(exercise.answerName().replace('.', '/') + ".class");
    if (answer == null || !answer.getProtocol().equals("file")) {
      throw new CheckFailure(
          Verdict.NOT_STARTED,
          "No compiled answer is on the class path. Run " + Stub.testFile(exercise) + " instead.");
    }
    try {
      return new Attempt(classesUnder(Path.of(answer.toURI()).getParent().getParent()), seed());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Map<String, byte[]> classesUnder(Path root) throws IOException {
    Map<String, byte[]> classes = new HashMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        String name = root.relativize(file).toString().replaceAll("\\.class$", "");
        classes.put(name.replaceAll("[/\\\\]", "."), Files.readAllBytes(file));
      }
    }
    return classes;
  }
}

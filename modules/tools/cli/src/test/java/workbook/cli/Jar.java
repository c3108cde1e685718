package workbook.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import workbook.authoring.Repository;

/** Runs a built jar as a user would, in a working directory. */
record Jar(Path file, Path directory, List<String> javaOptions) {
  /** How a command ended. */
  record Ran(int status, String out, String err) {
    /** Asserts the exit status, and that no stack trace was shown. */
    Ran exits(int expected) {
      assertEquals(expected, status, out + err);
      assertFalse(err.contains("\tat ") || err.contains("itself failed"), err);
      return this;
    }

    Ran prints(String part) {
      assertTrue(out.contains(part), () -> part + " is not in:\n" + out);
      return this;
    }

    Ran says(String part) {
      assertTrue(err.contains(part), () -> part + " is not in:\n" + err);
      return this;
    }
  }

  /** The full jar. */
  static Jar in(Path directory) {
    Path jar = Repository.root().resolve("modules/tools/cli/target/workbook.jar");
    return new Jar(jar, directory, List.of());
  }

  Jar with(String... options) {
    return new Jar(file, directory, List.of(options));
  }

  Ran run(String... arguments) {
    return finish(command(arguments), "");
  }

  /** The command, not yet started. */
  ProcessBuilder command(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(javaOptions);
    command.addAll(List.of("-jar", file.toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).directory(directory.toFile());
  }

  /** Runs any command to its end, with this text on its standard input. */
  static Ran finish(ProcessBuilder command, String input) {
    try {
      Path out = Files.createTempFile("out", ".txt");
      Path err = Files.createTempFile("err", ".txt");
      Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        try (OutputStream in = process.getOutputStream()) {
          in.write(input.getBytes(StandardCharsets.UTF_8));
        }
        assertTrue(process.waitFor(10, TimeUnit.MINUTES), command.command() + " hangs");
        return new Ran(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}

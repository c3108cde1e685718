package workbook.grader.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkerOptionsTest {
  private static final String DIRECTIVES = "-XX:CompilerDirectivesFile=";

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void javaStartsWithThemSilentlyAndNoFileIsLeft(boolean longLived)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    try (WorkerOptions options = new WorkerOptions(longLived)) {
      command.addAll(options.words());
      command.add("-version");
      Process java =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
      assertEquals(0, java.getInputStream().readAllBytes().length, "the pipe is the protocol's");
      assertEquals(0, java.waitFor());
    }
    assertTrue(command.contains("-Xmx384m"), "every answer has the same heap");
    for (String word : command) {
      assertFalse(
          word.startsWith(DIRECTIVES)
              && Files.exists(Path.of(word.substring(DIRECTIVES.length()))));
    }
  }
}

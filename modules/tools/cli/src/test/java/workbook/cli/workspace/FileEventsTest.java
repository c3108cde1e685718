package workbook.cli.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import workbook.grader.source.SourceFolder;

class FileEventsTest {
  @TempDir Path folder;

  @Test
  @EnabledOnOs(OS.LINUX)
  void aSaveEndsAPauseThatWouldLastForEver() throws IOException {
    Path file = Files.writeString(folder.resolve("A.java"), "");
    FileEvents events = new FileEvents(List.of(file));
    Files.writeString(file, "class A {}");
    assertTimeoutPreemptively(Duration.ofMinutes(1), () -> events.pause(Long.MAX_VALUE));
  }

  @Test
  void aSaveThatSendsNoEventIsStillNoticed() throws IOException, InterruptedException {
    Saves saves = new Saves(new SourceFolder(folder));
    Path file = Files.createDirectory(folder.resolve("new")).resolve("A.java");
    assertEquals(Set.of(Files.writeString(file, "class A {}")), saves.await());
  }
}

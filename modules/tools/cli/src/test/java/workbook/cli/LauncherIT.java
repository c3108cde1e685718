package workbook.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import workbook.authoring.Repository;
import workbook.grader.input.AtomicFile;

/** The launcher in a small clone, with scripts that stand in for Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
  private static final String JAR = "modules/tools/cli/target/workbook.jar";

  @TempDir Path folder;
  private Path clone;

  @BeforeEach
  void makeClone() throws IOException {
    clone = folder.resolve("my clone");
    AtomicFile.write(clone.resolve("modules/tools/cli/src/main/Main.java"), "");
    Files.copy(Repository.root().resolve("workbook"), clone.resolve("workbook"));
    AtomicFile.write(folder.resolve("jdk/release"), "JAVA_VERSION=\"21.0.1\"\n");
    script("jdk/bin/java", "echo java \"$@\"");
    script("jdk/bin/javac", "true");
    script("bin/mvn", "echo Apache Maven 3.9.9; [ \"$2\" = --version ] || touch " + JAR);
  }

  @Test
  void buildsOnlyWhenASourceOfTheJarIsNewer() throws IOException {
    launch().exits(0).says("Building").prints(JAR + " list");
    editLater("exercises/topic/src/main/java/Answer.java");
    Assertions.assertEquals("", launch().exits(0).err());
    editLater("modules/tools/cli/src/main/Main.java");
    launch().exits(0).says("Building");
  }

  @Test
  void aMissingOrOldToolGetsOneSentence() throws IOException {
    script("bin/mvn", "echo Apache Maven 3.5.4");
    launch().exits(2).says("Maven is too old");
    AtomicFile.write(folder.resolve("jdk/release"), "JAVA_VERSION=\"1.8.0_402\"\n");
    launch().exits(2).says("version 17 or later");
    Files.delete(folder.resolve("jdk/bin/java"));
    launch().exits(2).says("Java was not found");
  }

  @Test
  void anErrorShowsAPathAsItIsWritten() throws IOException {
    clone = Files.createDirectory(folder.resolve("week\\two"));
    Files.copy(Repository.root().resolve("workbook"), clone.resolve("workbook"));
    launch().exits(2).says("workbook.jar is missing from " + clone);
  }

  private Jar.Ran launch() {
    ProcessBuilder command = new ProcessBuilder("sh", clone.resolve("workbook").toString(), "list");
    command.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
    command.environment().merge("PATH", folder.resolve("bin").toString(), (a, b) -> b + ":" + a);
    return Jar.finish(command.directory(folder.toFile()), "");
  }

  private void editLater(String path) throws IOException {
    AtomicFile.write(clone.resolve(path), "edited");
    Files.setLastModifiedTime(clone.resolve(path), FileTime.from(Instant.now().plusSeconds(60)));
  }

  private void script(String path, String body) throws IOException {
    AtomicFile.write(folder.resolve(path), "#!/bin/sh\n" + body + "\n");
    Files.setPosixFilePermissions(
        folder.resolve(path), PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}

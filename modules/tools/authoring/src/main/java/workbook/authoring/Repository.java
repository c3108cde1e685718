package workbook.authoring;

import java.nio.file.Files;
import java.nio.file.Path;

/** The clone that the tests are running in. */
public final class Repository {
  private Repository() {}

  /** Returns the root: the one Maven names, or else the nearest above the working directory. */
  public static Path root() {
    String named = System.getProperty("workbook.root", "");
    Path start = Path.of(named).toAbsolutePath();
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve("modules/tools"))) {
        return folder;
      }
    }
    throw new IllegalStateException(
        start + " is not inside the workbook. Name its root with -Dworkbook.root=DIR.");
  }
}

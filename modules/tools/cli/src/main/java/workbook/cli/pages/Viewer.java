package workbook.cli.pages;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;

/** The desktop's own browser. */
public final class Viewer {
  private Viewer() {}

  /** Asks it to show a page, without waiting. Returns false if there is no desktop to ask. */
  public static boolean open(Path page) {
    List<String> command = command(page.toAbsolutePath().toString());
    if (command.isEmpty()) {
      return false;
    }
    try {
      new ProcessBuilder(command)
          .redirectOutput(Redirect.DISCARD)
          .redirectError(Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException noSuchProgram) {
      return false;
    }
  }

  private static List<String> command(String file) {
    String system = System.getProperty("os.name");
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler", file);
    }
    if (system.startsWith("Mac")) {
      return List.of("open", file);
    }
    boolean desktop = System.getenv("DISPLAY") != null || System.getenv("WAYLAND_DISPLAY") != null;
    return desktop ? List.of("xdg-open", file) : List.of();
  }
}

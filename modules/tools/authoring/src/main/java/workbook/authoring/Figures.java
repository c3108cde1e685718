package workbook.authoring;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import workbook.site.svg.Svg;

/**
 * Keeps a topic's figures equal to what the code draws. Running the tests with {@code
 * -Dfigures=write} rewrites them instead.
 *
 * <pre>{@code
 * Figures.of("my-topic").assertCurrent("call-tree", svg); // notes/my-topic/figures/call-tree.svg
 * }</pre>
 */
public final class Figures {
  private final Path folder;
  private final boolean rewrite;

  Figures(Path folder, boolean rewrite) {
    this.folder = folder;
    this.rewrite = rewrite;
  }

  /** Returns the figures of the topic with this id. */
  public static Figures of(String topic) {
    return new Figures(
        Repository.root().resolve("notes").resolve(topic).resolve("figures"),
        "write".equals(System.getProperty("figures")));
  }

  /** Fails unless the file of this name, given without {@code .svg}, holds this drawing. */
  public void assertCurrent(String name, Svg drawing) {
    Path file = folder.resolve(name + ".svg");
    try {
      if (rewrite) {
        Files.createDirectories(folder);
        Files.writeString(file, drawing.toString());
      } else if (!Files.exists(file)) {
        throw stale(file, "is missing");
      } else if (!Files.readString(file).replace("\r\n", "\n").equals(drawing.toString())) {
        throw stale(file, "is not what the code draws now");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static AssertionError stale(Path file, String problem) {
    return new AssertionError(
        file + " " + problem + ". Run this test with -Dfigures=write, then look at the figure.");
  }
}

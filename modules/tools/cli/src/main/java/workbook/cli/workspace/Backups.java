package workbook.cli.workspace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import workbook.grader.input.AtomicFile;
import workbook.harness.BadInput;

/** Numbered copies of files that were replaced. None is ever deleted or written over. */
public record Backups(Path folder) {
  /**
   * Gives a file new content, once any other content that it had is safely copied.
   *
   * @return the copy, if one was needed
   */
  public Optional<Path> replace(Path file, String text) {
    return replace(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** As {@link #replace(Path, String)}, for any bytes. */
  public Optional<Path> replace(Path file, byte[] content) {
    Optional<Path> copy = Optional.empty();
    if (Files.exists(file)) {
      byte[] old = read(file);
      if (Arrays.equals(old, content)) {
        return copy;
      }
      copy = Optional.of(freeName(file.getFileName().toString()));
      AtomicFile.write(copy.get(), old);
    }
    AtomicFile.write(file, content);
    return copy;
  }

  private Path freeName(String name) {
    for (int number = 1; ; number++) {
      Path copy = folder.resolve(name.replaceFirst("(\\.\\w+)?$", "-" + number + "$0"));
      if (!Files.exists(copy)) {
        return copy;
      }
    }
  }

  private static byte[] read(Path file) {
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new BadInput("Cannot back up " + file + ", so it is left as it is.", e);
    }
  }
}

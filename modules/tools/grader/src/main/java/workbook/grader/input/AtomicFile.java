package workbook.grader.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import workbook.harness.BadInput;

/** Writes a file so that, killed at any moment, it holds either its old content or its new. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes text as UTF-8. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * Writes beside the file and then moves into its place, making folders as needed.
   *
   * @throws BadInput if that is impossible
   */
  public static void write(Path file, byte[] content) {
    Path target = file.toAbsolutePath();
    if (Files.isDirectory(target)) {
      throw new BadInput("Cannot write " + file + ": it is a folder.");
    }
    Path draft =
        target.resolveSibling(
            "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
    try {
      if (!Files.isDirectory(target.getParent())) {
        Files.createDirectories(target.getParent());
      }
      try {
        writeThrough(draft, content);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (AccessDeniedException e) {
      throw new BadInput("You are not permitted to write " + file + ".", e);
    } catch (IOException e) {
      throw new BadInput("Cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  private static void writeThrough(Path file, byte[] content) throws IOException {
    Files.deleteIfExists(file);
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      ByteBuffer rest = ByteBuffer.wrap(content);
      while (rest.hasRemaining()) {
        channel.write(rest);
      }
      channel.force(false);
    }
  }
}

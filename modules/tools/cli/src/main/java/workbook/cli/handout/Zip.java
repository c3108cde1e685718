package workbook.cli.handout;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import workbook.grader.input.AtomicFile;
import workbook.harness.BadInput;

/** A zip to be written. */
public final class Zip {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ZipArchiveOutputStream archive = new ZipArchiveOutputStream(bytes);

  /** An empty one. */
  public Zip() {}

  /**
   * Stops unless the file is missing, or is an earlier zip of the same kind.
   *
   * @param mark an entry that every zip of that kind has
   */
  public static void requireReplaceable(Path file, String mark) {
    if (Files.exists(file) && !hasEntry(file, mark)) {
      throw new BadInput(file + " exists and is something else. Give --out another name.");
    }
  }

  /** Adds a file. */
  public Zip add(String name, byte[] content) {
    return put(name, content, 0644);
  }

  /** Adds text, in UTF-8. */
  public Zip add(String name, String text) {
    return add(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Adds a file that is executable once unpacked. */
  public Zip addScript(String name, String text) {
    return put(name, text.getBytes(StandardCharsets.UTF_8), 0755);
  }

  /** Writes it whole or not at all. Nothing can be added afterwards. */
  public void write(Path file) {
    try {
      archive.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    AtomicFile.write(file, bytes.toByteArray());
  }

  private Zip put(String name, byte[] content, int mode) {
    ZipArchiveEntry header = new ZipArchiveEntry(name);
    header.setUnixMode(UnixStat.FILE_FLAG | mode);
    try {
      archive.putArchiveEntry(header);
      archive.write(content);
      archive.closeArchiveEntry();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  private static boolean hasEntry(Path file, String name) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.getEntry(name) != null;
    } catch (IOException notAZip) {
      return false;
    }
  }
}

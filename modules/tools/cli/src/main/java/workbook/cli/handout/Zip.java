package workbook.cli.handout;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import workbook.grader.input.AtomicFile;
import workbook.harness.BadInput;

/** A zip to be written. */
public final class Zip {
  private record Entry(String name, byte[] content, int mode) {}

  private final List<Entry> entries = new ArrayList<>();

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
    entries.add(new Entry(name, content, 0644));
    return this;
  }

  /** Adds text, in UTF-8. */
  public Zip add(String name, String text) {
    return add(name, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Adds a file that is executable once unpacked. */
  public Zip addScript(String name, String text) {
    entries.add(new Entry(name, text.getBytes(StandardCharsets.UTF_8), 0755));
    return this;
  }

  /** Writes it whole or not at all. */
  public void write(Path file) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      for (Entry entry : entries) {
        ZipArchiveEntry header = new ZipArchiveEntry(entry.name());
        header.setUnixMode(UnixStat.FILE_FLAG | entry.mode());
        zip.putArchiveEntry(header);
        zip.write(entry.content());
        zip.closeArchiveEntry();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    AtomicFile.write(file, bytes.toByteArray());
  }

  private static boolean hasEntry(Path file, String name) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.getEntry(name) != null;
    } catch (IOException notAZip) {
      return false;
    }
  }
}

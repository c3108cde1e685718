package workbook.classroom;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import workbook.harness.BadInput;

/** A file that the instructor names and that is read whole: an assignment or a roster. */
public final class SmallFile {
  private static final int MAX_MIB = 16;

  private SmallFile() {}

  /**
   * Reads the file.
   *
   * @param role what the file is, for messages
   * @throws BadInput if it is missing, unreadable or too large
   */
  public static byte[] read(Path path, String role) {
    if (!Files.exists(path) || Files.isDirectory(path)) {
      throw new BadInput("There is no " + role + " file at " + path + ".");
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MAX_MIB << 20);
      if (in.read() >= 0) {
        throw new BadInput("The " + role + " " + path + " is over " + MAX_MIB + " MiB, the limit.");
      }
      return bytes;
    } catch (IOException e) {
      throw new BadInput("The " + role + " " + path + " cannot be read. Check its permissions.");
    }
  }
}

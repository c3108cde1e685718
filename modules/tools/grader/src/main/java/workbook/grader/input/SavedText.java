package workbook.grader.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import workbook.harness.BadInput;

/** Reads text as people save it: UTF-8, UTF-16 or Windows-1252, with any line ends. */
public final class SavedText {
  private static final int MEBIBYTE = 1 << 20;
  private static final int SAMPLE = 4096;
  private static final char REPLACEMENT = 0xFFFD;

  private SavedText() {}

  /** The text without its byte-order mark, and with every line end as {@code \n}. */
  public static String decode(byte[] bytes) {
    return decodeKeepingLineEnds(bytes).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The text without its byte-order mark, and otherwise as it was saved. */
  public static String decodeKeepingLineEnds(byte[] bytes) {
    String text = new String(bytes, charsetOf(bytes));
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** The encoding that these bytes were most likely saved in. */
  public static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return UTF_16BE;
    }
    return startsWith(bytes, 0xEF, 0xBB) || mostlyUtf8(bytes)
        ? UTF_8
        : Charset.forName("windows-1252");
  }

  /**
   * Reads and decodes a file.
   *
   * @param kind what the limit is for, such as "a source file"
   * @throws BadInput if it cannot be read or is over the limit
   */
  public static String read(Path file, int mebibytes, String kind) {
    try (InputStream in = Files.newInputStream(file)) {
      int limit = mebibytes * MEBIBYTE;
      byte[] bytes = Files.size(file) > limit ? null : in.readNBytes(limit + 1);
      if (bytes == null || bytes.length > limit) {
        throw new BadInput(file + " is over the limit of " + mebibytes + " MiB for " + kind + ".");
      }
      return decode(bytes);
    } catch (NoSuchFileException e) {
      throw new BadInput("There is no file " + file + ".", e);
    } catch (AccessDeniedException e) {
      throw new BadInput("You are not permitted to read " + file + ".", e);
    } catch (IOException e) {
      throw new BadInput("Cannot read " + file + ": " + e.getMessage() + ".", e);
    }
  }

  private static boolean startsWith(byte[] bytes, int first, int second) {
    return bytes.length >= 2 && bytes[0] == (byte) first && bytes[1] == (byte) second;
  }

  /** One stray byte must not garble every other accented letter of a file. */
  private static boolean mostlyUtf8(byte[] bytes) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException notWhollyUtf8) {
      String text = new String(bytes, UTF_8);
      long broken = text.chars().filter(c -> c == REPLACEMENT).count();
      return text.chars().filter(c -> c > Byte.MAX_VALUE).count() > 3 * broken;
    }
  }

  /** Latin text in UTF-16 without a mark shows itself by a zero in every second byte. */
  private static boolean mostlyZero(byte[] bytes, int offset) {
    int pairs = Math.min(bytes.length, SAMPLE) / 2;
    int zeros = 0;
    for (int i = 0; i < pairs; i++) {
      if (bytes[2 * i + offset] == 0 && bytes[2 * i + 1 - offset] != 0) {
        zeros++;
      }
    }
    return bytes.length % 2 == 0 && 2 * zeros > pairs;
  }
}

package workbook.grader.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import workbook.harness.BadInput;

class SavedTextTest {
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void readsEachEncodingAndLineEnd(String charset) throws IOException {
    assertEquals("é €\nb\nc\n", SavedText.decode("é €\r\nb\rc\n".getBytes(charset)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void dropsAByteOrderMark(String charset) throws IOException {
    assertEquals("日本", SavedText.decode("\ufeff日本".getBytes(charset)));
  }

  @Test
  void aStrayByteSpoilsOnlyItself() throws IOException {
    byte[] bytes = "é € ü ?".getBytes("UTF-8");
    bytes[bytes.length - 1] = (byte) 0xE9;
    assertEquals("é € ü " + (char) 0xFFFD, SavedText.decode(bytes));
  }

  @Test
  void refusesAFileOverTheLimitByName(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("Big.java"), new byte[(1 << 20) + 1]);
    String message =
        assertThrows(BadInput.class, () -> SavedText.read(file, 1, "a source file")).getMessage();
    assertTrue(message.endsWith("Big.java is over the limit of 1 MiB for a source file."), message);
  }
}

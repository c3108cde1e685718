package workbook.cli.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import workbook.harness.BadInput;

class OwnedFolderTest {
  @TempDir Path root;

  @Test
  void replacesAndDeletesItsOwnFiles() throws IOException {
    write(Map.of("a.html", "old", "sub/b.html", "old"));
    write(Map.of("a.html", "new"));
    assertEquals("new", Files.readString(root.resolve("a.html")));
    assertFalse(Files.exists(root.resolve("sub/b.html")));
  }

  @Test
  void writesNothingIfAnotherFileIsInTheWay() throws IOException {
    Files.writeString(root.resolve("z.html"), "mine");
    assertRefused("z.html", Map.of("a.html", "new", "z.html", "new"));
    assertRefused("z.html", Map.of("a.html", "new", "z.html/b.html", "new"));
    assertFalse(Files.exists(root.resolve("a.html")));
    assertEquals("mine", Files.readString(root.resolve("z.html")));
  }

  @Test
  void neitherReplacesNorDeletesAFileThatWasEdited() throws IOException {
    write(Map.of("a.html", "old"));
    Files.writeString(root.resolve("a.html"), "edited");
    assertRefused("a.html", Map.of("a.html", "old"));
    write(Map.of());
    assertEquals("edited", Files.readString(root.resolve("a.html")));
  }

  @Test
  void doesNotAdoptAFileThatHappensToBeTheSame() throws IOException {
    Files.writeString(root.resolve("a.html"), "same");
    write(Map.of("a.html", "same"));
    write(Map.of());
    assertTrue(Files.exists(root.resolve("a.html")));
  }

  @Test
  void leavesAFileNamedLikeItsLedger() throws IOException {
    Files.writeString(root.resolve(".book.ledger"), "bought milk");
    assertRefused(".book.ledger", Map.of("a.html", "new"));
  }

  private void assertRefused(String culprit, Map<String, String> files) {
    String message = assertThrows(BadInput.class, () -> write(files)).getMessage();
    assertTrue(message.contains(culprit + " is in the way"), message);
  }

  private void write(Map<String, String> texts) {
    Map<String, byte[]> files = new TreeMap<>();
    texts.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
    new OwnedFolder(root, "book").write(files);
  }
}

package stringmatching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import workbook.harness.Attempt;
import workbook.harness.BadInput;
import workbook.harness.Course;
import workbook.harness.Outing;

/** The reference answers on a user's own input. */
class RunTest {
  /** An exception counts as a refusal only if a class of the attempt threw it. */
  private static final Map<String, byte[]> CLASSES = new HashMap<>();

  @BeforeAll
  static void readTheAnswers() throws IOException, URISyntaxException {
    Path folder = Path.of(ReplaceKmp.class.getResource("ReplaceKmp.class").toURI()).getParent();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.class")) {
      for (Path file : files) {
        String name = file.getFileName().toString().replace(".class", "");
        CLASSES.put("stringmatching." + name, Files.readAllBytes(file));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"replace-naive", "replace-words", "replace-by-overlap", "replace-kmp"})
  void replacesInTenMillionCharacters(String id) {
    String line = "a cat costs 5€, and the dog next door is not for sale at all.\n";
    int lines = 10_000_000 / line.length() + 1;
    String result = run(id, line.repeat(lines), "cat", "tiger");
    assertTrue(result.equals(line.replace("cat", "tiger").repeat(lines)), id);
  }

  @Test
  void printsResultsThatAreNotText() {
    assertEquals("i\t'a'\t'b'\n0\t1\t0\n1\t1\t2\n2\t1\t0", run("overlap-table", "ab"));
    assertEquals("text aaaaaaaaaa\npattern aaaab\ncomparisons 30", run("naive-worst-case", "10"));
    assertEquals("1 2 3\n4 5 6", run("subsequence", "babcabcbac", "abc"));
    assertEquals("1 4 7", run("gaps", "babacbcaaa", "ab*c*aa"));
    assertEquals("-1", run("gaps", "abc", "c*a"));
    assertEquals("1", run("hamming-lcp", "aa", "ba"));
  }

  @ParameterizedTest
  @CsvSource({
    "replace-kmp, abc||X, pattern is empty",
    "replace-by-overlap, abc||X, pattern is empty",
    "gaps, abc|**, pattern is empty",
    "gaps, abc|a\\, lone backslash",
    "dont-care, a|a|b|??, not one character",
    "hamming-lcp, ab|abc, equally long",
    "naive-worst-case, 9, at least 10",
    "subsequence-all, aaaaaaaaaaaaaaaaaaaaaaaaaaaaaa|aaaaaaaaaaaaaaa, too many to list"
  })
  void saysWhyItRefuses(String id, String arguments, String reason) {
    BadInput refusal = assertThrows(BadInput.class, () -> run(id, arguments.split("\\|", -1)));
    assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
  }

  private static String run(String id, String... arguments) {
    return new Outing(Course.load().exercise(id), new Attempt(CLASSES, Attempt.DEFAULT_SEED))
        .run(List.of(arguments));
  }
}

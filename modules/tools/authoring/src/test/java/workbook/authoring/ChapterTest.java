package workbook.authoring;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChapterTest {
  private final Chapter chapter =
      new Chapter(
          "sample.md",
          """
          It takes **1,024**
          steps when $`n = 2{,}000`$, at a rate of 3.75, and returns −8.

          | `n` | Calls | Note |
          |---|---|---|
          | 1,000 | 58 | slow |
          """);

  @ParameterizedTest
  @ValueSource(strings = {"takes 1024 steps", "n = 2000", "2,000", "3.75", "returns -8"})
  void layoutIsForgiven(String phrase) {
    assertDoesNotThrow(() -> chapter.assertShows(phrase));
  }

  @ParameterizedTest
  @ValueSource(strings = {"102", "24", "rate of 3", "75", "8", "takes 1025 steps"})
  void anotherNumberIsNot(String phrase) {
    assertThrows(AssertionError.class, () -> chapter.assertShows(phrase));
  }

  @Test
  void aRowIsMatchedCellByCellFromItsStart() {
    chapter.assertRow(1000, 58);
    assertThrows(AssertionError.class, () -> chapter.assertRow(58, "slow"));
    AssertionError failure = assertThrows(AssertionError.class, () -> chapter.assertRow(1000, 5));
    assertTrue(failure.getMessage().contains("| 1000 | 58 | slow |"), failure.getMessage());
  }
}

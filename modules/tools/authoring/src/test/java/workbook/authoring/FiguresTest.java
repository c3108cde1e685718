package workbook.authoring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import workbook.site.svg.Svg;

class FiguresTest {
  private final Svg drawing = new Svg(10, 10, "old");

  @TempDir Path folder;

  @Test
  void aMissingFigureSaysHowToDrawIt() {
    AssertionError failure =
        assertThrows(
            AssertionError.class, () -> new Figures(folder, false).assertCurrent("a", drawing));
    assertTrue(failure.getMessage().contains("-Dfigures=write"), failure.getMessage());
  }

  @Test
  void aChangedDrawingFailsAndLeavesTheFileAlone() throws IOException {
    new Figures(folder, true).assertCurrent("a", drawing);
    Figures figures = new Figures(folder, false);
    figures.assertCurrent("a", drawing);
    assertThrows(AssertionError.class, () -> figures.assertCurrent("a", new Svg(10, 10, "new")));
    assertEquals(drawing.toString(), Files.readString(folder.resolve("a.svg")));
  }
}

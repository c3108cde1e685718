package editdistance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import editdistance.TableDrawing.Key;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import workbook.authoring.Chapter;
import workbook.authoring.Figures;
import workbook.editdistance.Edit;
import workbook.site.svg.Ink;

class TableChapterTest {
  private static final String A = "WRITERS";
  private static final String B = "VINTNER";

  private final Chapter chapter = Chapter.of("edit-distance", "01-the-edit-table.md");
  private final int[][] d = new EditDistance().table(A, B);

  @Test
  void countsTheCallsOfPlainRecursion() {
    for (int n : new int[] {3, 7, 10}) {
      chapter.assertRow(n, calls(n, n), (n + 1) * (n + 1));
    }
  }

  @Test
  void worksOutOneCellAndTheDistance() {
    chapter.assertShows(
        "offers %d + 0. Its upper neighbour offers %d + 1 and its left one %d + 1, so it gets %d",
        d[2][1], d[2][2], d[3][1], d[3][2]);
    chapter.assertShows("from WRITERS to VINTNER is %d", d[7][7]);
    chapter.assertShows("but the distance is %d", new EditScript().script("aba", "bab").size());
  }

  @Test
  void listsTheEditsOfTheTraceback() {
    List<Cell> editing = Cell.traceback(A, B).stream().filter(this::needsAnEdit).toList();
    List<Edit> script = new EditScript().script(A, B);
    assertEquals(script.size(), editing.size());
    StringBuilder text = new StringBuilder(A);
    for (int i = 0; i < script.size(); i++) {
      script.get(i).applyTo(text);
      chapter.assertRow(editing.get(i), script.get(i), text);
    }
  }

  @Test
  void drawsTheTableWithItsTraceback() {
    List<Cell> path = Cell.traceback(A, B);
    Function<Cell, Ink> step = cell -> needsAnEdit(cell) ? Ink.ORANGE : Ink.BLUE;
    TableDrawing drawing =
        new TableDrawing(
                "The edit table of WRITERS and VINTNER, with its traceback",
                A,
                B,
                new Key(Ink.ORANGE, "the step back from here is an edit"),
                new Key(Ink.BLUE, "equal characters, or the end: no edit"))
            .cells(c -> d[c.row()][c.column()], c -> path.contains(c) ? step.apply(c) : Ink.PLAIN)
            .path(path, step);
    Figures.of("edit-distance").assertCurrent("table", drawing.svg());
  }

  private boolean needsAnEdit(Cell cell) {
    return cell.row() == 0 || cell.column() == 0
        ? cell.antidiagonal() > 0
        : A.charAt(cell.row() - 1) != B.charAt(cell.column() - 1);
  }

  private static long calls(int i, int j) {
    return i == 0 || j == 0 ? 1 : 1 + calls(i - 1, j - 1) + calls(i - 1, j) + calls(i, j - 1);
  }
}

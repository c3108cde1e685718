package editdistance;

import static java.util.stream.Collectors.joining;

import editdistance.TableDrawing.Key;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import workbook.authoring.Chapter;
import workbook.authoring.Figures;
import workbook.editdistance.Match;
import workbook.site.svg.Ink;

class SearchChapterTest {
  private static final String TEXT = "GRANITE";
  private static final String PATTERN = "RAIN";

  private final Chapter chapter = Chapter.of("edit-distance", "04-searching-with-errors.md");
  private final Match best = new LocalEditDistance().nearest(TEXT, PATTERN);

  @Test
  void findsRainInGranite() {
    chapter.assertShows("the last row is %s.", lastRow(TEXT, PATTERN));
    chapter.assertShows(
        "x[%d..%d), which is %s, at distance %d",
        best.start(), best.end(), TEXT.substring(best.start(), best.end()), best.distance());
    for (int end = 1; end <= TEXT.length(); end++) {
      Match match = endingAt(end, TEXT, PATTERN);
      String found = TEXT.substring(match.start(), end);
      chapter.assertRow(end, match.distance(), match.start(), found.isEmpty() ? "empty" : found);
    }
  }

  @Test
  void replacesAsTheRuleSays() {
    ReplaceWithErrors replacer = new ReplaceWithErrors();
    chapter.assertShows("The last row begins %s,", lastRow("xab", "abc"));
    chapter.assertShows("The result is %s.", replacer.replace("xabcx", "abc", "_", 1));
    chapter.assertShows("The rule gives %s,", replacer.replace("xbc", "abc", "_", 1));
    chapter.assertShows("It gives %s.", replacer.replace("abcabc", "abc", "_", 1));
  }

  @Test
  void drawsTheTableWithFreeStarts() {
    List<Cell> path =
        Cell.traceback(PATTERN, TEXT.substring(best.start(), best.end())).stream()
            .map(cell -> new Cell(cell.row(), cell.column() + best.start()))
            .toList();
    TableDrawing drawing =
        new TableDrawing(
                "The table with free starts for RAIN in GRANITE",
                PATTERN,
                TEXT,
                new Key(Ink.GREEN, "a path may start anywhere in row 0"),
                new Key(Ink.BLUE, "the path to the least cell of the last row"))
            .cells(
                cell -> endingAt(cell.column(), TEXT, PATTERN.substring(0, cell.row())).distance(),
                cell -> path.contains(cell) ? Ink.BLUE : cell.row() == 0 ? Ink.GREEN : Ink.PLAIN)
            .path(path, cell -> Ink.BLUE);
    Figures.of("edit-distance").assertCurrent("free-starts", drawing.svg());
  }

  private static String lastRow(String text, String pattern) {
    return IntStream.rangeClosed(0, text.length())
        .mapToObj(end -> String.valueOf(endingAt(end, text, pattern).distance()))
        .collect(joining(" "));
  }

  private static Match endingAt(int end, String text, String pattern) {
    SearchColumn column = new SearchColumn(pattern);
    text.chars().limit(end).forEach(character -> column.advance((char) character));
    return column.match();
  }
}

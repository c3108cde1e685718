package editdistance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import editdistance.TableDrawing.Key;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import workbook.authoring.Chapter;
import workbook.authoring.Figures;
import workbook.site.svg.Ink;

class BandChapterTest {
  private static final String A = "ALGORITHM";
  private static final String B = "LOGARITHM";
  private static final int LIMIT = 3;
  private static final int INFINITE = 1000;

  private final Chapter chapter = Chapter.of("edit-distance", "02-the-band.md");
  private final EditDistanceBanded banded = new EditDistanceBanded();
  private final int[][] d = new EditDistance().table(A, B);

  @Test
  void countsTheCellsOfTheBand() {
    int[] cells = Arrays.stream(band(A, B, LIMIT / 2)).flatMapToInt(Arrays::stream).toArray();
    long inside = Arrays.stream(cells).filter(cell -> cell < INFINITE).count();
    chapter.assertShows("holds %d of the %d cells", inside, cells.length);
    chapter.assertShows("the %d in row 1 and column 4", d[1][4]);
    assertEquals(d[A.length()][B.length()], banded.distance(A, B, LIMIT));
  }

  @Test
  void showsABandThatMissesTheCheapestPath() {
    int[][] band = band("abcde", "cdeab", 1);
    List<String> names = List.of("empty", "a", "b", "c", "d", "e");
    for (int i = 0; i < band.length; i++) {
      List<Object> row = new ArrayList<>(List.of(names.get(i)));
      Arrays.stream(band[i]).forEach(cell -> row.add(cell < INFINITE ? cell : "∞"));
      chapter.assertRow(row);
    }
    chapter.assertShows(
        "last cell is %d, but the distance is %d",
        band[5][5], banded.distance("abcde", "cdeab", 5));
  }

  @Test
  void comparesAddingWithDoubling() {
    for (int distance : new int[] {10, 100, 1000}) {
      int adding = IntStream.rangeClosed(0, distance).map(k -> k + 1).sum();
      int doubling = IntStream.iterate(1, k -> k / 2 < distance, k -> 2 * k).map(k -> k + 1).sum();
      chapter.assertRow(distance, adding, doubling);
    }
  }

  @Test
  void givesTheResultsOfTheTraps() {
    chapter.assertShows("aab with limit 1 the result is %d", banded.distance("aa", "aab", 1));
    chapter.assertShows("string with limit 1 the result is %d", banded.distance("ACGT", "", 1));
  }

  @Test
  void drawsTheBand() {
    TableDrawing drawing =
        new TableDrawing(
                "The band of ALGORITHM and LOGARITHM for a limit of 3",
                A,
                B,
                new Key(Ink.BLUE, "the band: diagonals −1 to 1"),
                new Key(Ink.GREY, "within 3 diagonals of the start, but too far to return"))
            .cells(cell -> d[cell.row()][cell.column()], BandChapterTest::shade)
            .path(Cell.traceback(A, B), cell -> Ink.BLUE);
    Figures.of("edit-distance").assertCurrent("band", drawing.svg());
  }

  private static Ink shade(Cell cell) {
    int away = Math.abs(cell.diagonal());
    if (away > LIMIT) {
      return Ink.PLAIN;
    }
    return 2 * away <= LIMIT ? Ink.BLUE : Ink.GREY;
  }

  /** The chapter's table B, for two strings of one length. */
  private static int[][] band(String a, String b, int slack) {
    int[][] band = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (Math.abs(j - i) > slack) {
          band[i][j] = INFINITE;
        } else if (i == 0 || j == 0) {
          band[i][j] = i + j;
        } else {
          int pair = band[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
          band[i][j] = Math.min(pair, Math.min(band[i - 1][j], band[i][j - 1]) + 1);
        }
      }
    }
    return band;
  }
}

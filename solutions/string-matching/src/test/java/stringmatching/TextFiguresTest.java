package stringmatching;

import static stringmatching.WorkedExamples.GAP_PATTERN;
import static stringmatching.WorkedExamples.GAP_TEXT;
import static stringmatching.WorkedExamples.HAMMING_A;
import static stringmatching.WorkedExamples.HAMMING_B;
import static stringmatching.WorkedExamples.WILDCARD_PATTERN;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import stringmatching.WorkedExamples.Query;
import workbook.authoring.Figures;
import workbook.site.svg.Grid;
import workbook.site.svg.Ink;
import workbook.site.svg.Svg;
import workbook.stringmatching.NaiveSearch;
import workbook.stringmatching.SearchInput;

class TextFiguresTest {
  private final Figures figures = Figures.of(WorkedExamples.TOPIC);

  @Test
  void naiveWorstCase() {
    SearchInput input = new NaiveWorstCase().build(10);
    String text = input.text();
    String pattern = input.pattern();
    Svg svg = new Svg(510, 320, "The naive search for " + pattern + " in " + text);
    Grid grid = new Grid(svg, 76, 36, 32, 32);
    grid.rowHeader(0, "text");
    numberColumns(grid, text.length());
    letters(grid, 0, 0, text, i -> Ink.GREY);
    svg.text(498, grid.y(0), "compared").end().ink(Ink.GREY);
    for (int start = 0; start + pattern.length() <= text.length(); start++) {
      String window = text.substring(start, start + pattern.length());
      long compared = NaiveSearch.search(window, pattern).comparisons();
      grid.rowHeader(start + 1, "start " + start);
      letters(grid, start + 1, start, pattern, j -> j + 1 < compared ? Ink.GREEN : Ink.RED);
      svg.text(460, grid.y(start + 1), Long.toString(compared));
    }
    svg.line(430, grid.y(6.6), 490, grid.y(6.6), Ink.GREY);
    svg.text(460, grid.y(7.2), Long.toString(NaiveSearch.search(text, pattern).comparisons()))
        .bold();
    svg.text(150, grid.y(7.6), "a agrees").ink(Ink.GREEN);
    svg.text(290, grid.y(7.6), "b is a mismatch").ink(Ink.RED);
    figures.assertCurrent("naive-worst-case", svg);
  }

  @Test
  void shiftTable() {
    int m = WILDCARD_PATTERN.length();
    int[] shift = DontCare.shiftTable(WILDCARD_PATTERN, '?');
    Svg svg = new Svg(480, 190, "Jumps over the don't-cares of " + WILDCARD_PATTERN);
    Grid grid = new Grid(svg, 82, 36, 42, 36);
    numberColumns(grid, m + 1);
    grid.rowHeader(0, "shift");
    grid.rowHeader(1, "pattern");
    for (int j = 0; j <= m; j++) {
      grid.cell(0, j, Integer.toString(shift[j]), Ink.PLAIN);
    }
    letters(grid, 1, 0, WILDCARD_PATTERN, j -> shift[j] == 0 ? Ink.BLUE : Ink.GREY);
    svg.text(grid.x(m), grid.y(1), "end").ink(Ink.GREY);
    for (int j = shift[0]; j < m; j += 1 + shift[j + 1]) {
      jump(grid, 1.55, j, j + 1 + shift[j + 1], "1 + " + shift[j + 1]);
    }
    figures.assertCurrent("shift-table", svg);
  }

  @Test
  void gaps() {
    List<Ink> inks = List.of(Ink.BLUE, Ink.ORANGE, Ink.GREEN);
    Svg svg = new Svg(500, 160, "The pieces of " + GAP_PATTERN + " in " + GAP_TEXT);
    Grid grid = new Grid(svg, 66, 36, 42, 36);
    numberColumns(grid, GAP_TEXT.length());
    grid.rowHeader(0, "text");
    letters(grid, 0, 0, GAP_TEXT, i -> Ink.PLAIN);
    int[] starts = new Gaps().find(GAP_TEXT, GAP_PATTERN).orElseThrow();
    int from = 0;
    for (int p = 0; p < starts.length; p++) {
      String piece = GAP_PATTERN.pieces().get(p);
      Ink ink = inks.get(p);
      int end = starts[p] + piece.length();
      letters(grid, 0, starts[p], piece, j -> ink);
      svg.arrow(grid.x(from - 0.4), grid.y(1), grid.x(end - 0.6), grid.y(1), ink);
      double middle = grid.x((from + end - 1) / 2.0);
      svg.text(middle, grid.y(1.6), "search").ink(ink);
      svg.text(middle, grid.y(2.2), "for " + piece).ink(ink);
      from = end;
    }
    figures.assertCurrent("gaps", svg);
  }

  @Test
  void lcpJumps() {
    Svg svg = new Svg(520, 200, "Queries that jump from mismatch to mismatch");
    Grid grid = new Grid(svg, 36, 36, 36, 34);
    numberColumns(grid, HAMMING_A.length() + 1);
    IntFunction<Ink> ink = i -> HAMMING_A.charAt(i) == HAMMING_B.charAt(i) ? Ink.PLAIN : Ink.RED;
    grid.rowHeader(0, "A");
    grid.rowHeader(1, "B");
    letters(grid, 0, 0, HAMMING_A, ink);
    letters(grid, 1, 0, HAMMING_B, ink);
    for (Query query : WorkedExamples.hammingQueries()) {
      jump(grid, 1.55, query.from(), query.landing(), Integer.toString(query.reply()));
    }
    svg.text(260, 180, "Each arrow is one query, marked with its reply.").ink(Ink.GREY);
    figures.assertCurrent("lcp-jumps", svg);
  }

  private static void numberColumns(Grid grid, int count) {
    for (int i = 0; i < count; i++) {
      grid.columnHeader(i, Integer.toString(i)).size(14);
    }
  }

  private static void letters(Grid grid, int row, int column, String word, IntFunction<Ink> ink) {
    for (int j = 0; j < word.length(); j++) {
      grid.cell(row, column + j, word.substring(j, j + 1), ink.apply(j)).mono();
    }
  }

  private static void jump(Grid grid, double row, int from, int to, String label) {
    double y = grid.y(row);
    double middle = grid.x((from + to) / 2.0);
    double inset = from == to ? -8 : 3;
    grid.svg()
        .curvedArrow(grid.x(from) + inset, y, middle, y + 56, grid.x(to) - inset, y, Ink.BLUE);
    grid.svg().text(middle, y + 42, label).ink(Ink.BLUE);
  }
}

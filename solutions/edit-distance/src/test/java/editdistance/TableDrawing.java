package editdistance;

import java.util.List;
import java.util.function.Function;
import workbook.site.svg.Grid;
import workbook.site.svg.Ink;
import workbook.site.svg.Svg;

/** A figure of a table with one string down its side, another along its top and a key below. */
final class TableDrawing {
  private static final int SIDE = 44;
  private static final int MARGIN = 56;
  private static final int KEY_LINE = 24;

  /** A line of the key. */
  record Key(Ink ink, String meaning) {}

  private final String a;
  private final String b;
  private final Grid grid;

  TableDrawing(String title, String a, String b, Key... keys) {
    this.a = a;
    this.b = b;
    int bottom = MARGIN + SIDE * (a.length() + 1);
    Svg svg =
        new Svg(MARGIN + SIDE * (b.length() + 1) + 20, bottom + KEY_LINE * keys.length + 24, title);
    grid = new Grid(svg, MARGIN, MARGIN, SIDE, SIDE);
    for (int i = 0; i <= a.length(); i++) {
      svg.text(16, grid.y(i), String.valueOf(i)).size(12).ink(Ink.GREY);
      if (i > 0) {
        svg.text(MARGIN - 16, grid.y(i), a.substring(i - 1, i)).bold();
      }
    }
    for (int j = 0; j <= b.length(); j++) {
      svg.text(grid.x(j), 16, String.valueOf(j)).size(12).ink(Ink.GREY);
      if (j > 0) {
        svg.text(grid.x(j), MARGIN - 16, b.substring(j - 1, j)).bold();
      }
    }
    for (int line = 0; line < keys.length; line++) {
      int y = bottom + KEY_LINE * (line + 1);
      svg.rect(MARGIN, y - 8, 16, 16, keys[line].ink()).width(1);
      svg.text(MARGIN + 26, y, keys[line].meaning()).start().size(14);
    }
  }

  TableDrawing cells(Function<Cell, Object> value, Function<Cell, Ink> fill) {
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        Cell cell = new Cell(i, j);
        grid.cell(i, j, String.valueOf(value.apply(cell)), fill.apply(cell));
      }
    }
    return this;
  }

  TableDrawing arrow(Cell from, Cell to, Ink ink) {
    grid.arrow(from.row(), from.column(), to.row(), to.column(), ink);
    return this;
  }

  TableDrawing path(List<Cell> cells, Function<Cell, Ink> inkOfStepFrom) {
    for (int step = 1; step < cells.size(); step++) {
      arrow(cells.get(step - 1), cells.get(step), inkOfStepFrom.apply(cells.get(step - 1)));
    }
    return this;
  }

  Svg svg() {
    return grid.svg();
  }
}

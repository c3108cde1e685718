package workbook.site.svg;

/**
 * Equal cells on a canvas, for arrays and tables. Rows and columns count from 0; headers sit in row
 * −1 and column −1, so leave room for them. Draw the cells first and the arrows last.
 *
 * @param svg the canvas to draw on
 * @param left the left edge of column 0
 * @param top the top edge of row 0
 * @param cellWidth the width of each cell
 * @param cellHeight the height of each cell
 */
public record Grid(Svg svg, double left, double top, double cellWidth, double cellHeight) {
  /** Returns the x of the centre of a column. */
  public double x(double column) {
    return left + (column + 0.5) * cellWidth;
  }

  /** Returns the y of the centre of a row. */
  public double y(double row) {
    return top + (row + 0.5) * cellHeight;
  }

  /** Draws a cell filled with an ink's tint ({@link Ink#PLAIN} for none), and returns its text. */
  public Label cell(int row, int column, String text, Ink fill) {
    outline(row, column, 1, 1, Ink.FAINT).width(1).fill(fill);
    return svg.text(x(column), y(row), text);
  }

  /** Frames a block of cells, given its top left cell and its size. */
  public Shape outline(int row, int column, int rows, int columns, Ink ink) {
    double x = left + column * cellWidth;
    double y = top + row * cellHeight;
    return svg.rect(x, y, columns * cellWidth, rows * cellHeight, ink).hollow();
  }

  /** Writes a header above a column. */
  public Label columnHeader(int column, String text) {
    return svg.text(x(column), y(-1), text).ink(Ink.GREY);
  }

  /** Writes a header to the left of a row. */
  public Label rowHeader(int row, String text) {
    return svg.text(left - 10, y(row), text).end().ink(Ink.GREY);
  }

  /** Draws an arrow from one cell to another, clear of short texts in both. */
  public Shape arrow(int fromRow, int fromColumn, int toRow, int toColumn, Ink ink) {
    double dx = x(toColumn) - x(fromColumn);
    double dy = y(toRow) - y(fromRow);
    double gap = 0.28 / Math.max(Math.abs(toRow - fromRow), Math.abs(toColumn - fromColumn));
    return svg.arrow(
        x(fromColumn) + gap * dx,
        y(fromRow) + gap * dy,
        x(toColumn) - gap * dx,
        y(toRow) - gap * dy,
        ink);
  }
}

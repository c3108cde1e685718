package editdistance;

import java.util.ArrayList;
import java.util.List;
import workbook.editdistance.Edit;

/** A place in an edit table. */
record Cell(int row, int column) {
  /** Returns the cells that the reference traceback visits, from the last to the first. */
  static List<Cell> traceback(String a, String b) {
    List<Cell> path = new ArrayList<>();
    Cell cell = new Cell(a.length(), b.length());
    for (Edit edit : new EditScript().script(a, b)) {
      int row = edit.position() + (edit.kind() == Edit.Kind.INSERT ? 0 : 1);
      cell = slide(cell, row, path);
      path.add(cell);
      cell = new Cell(edit.position(), cell.column - (edit.kind() == Edit.Kind.DELETE ? 0 : 1));
    }
    path.add(slide(cell, 0, path));
    return path;
  }

  /** Goes back along a diagonal as far as a row, and adds the cells that it leaves to the path. */
  private static Cell slide(Cell from, int row, List<Cell> path) {
    Cell cell = from;
    while (cell.row > row) {
      path.add(cell);
      cell = new Cell(cell.row - 1, cell.column - 1);
    }
    return cell;
  }

  int diagonal() {
    return column - row;
  }

  int antidiagonal() {
    return row + column;
  }

  @Override
  public String toString() {
    return "(" + row + ", " + column + ")";
  }
}

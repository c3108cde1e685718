package workbook.given;

import java.util.function.IntUnaryOperator;

/** Stands for the code that a topic gives to answers. */
public final class Rows {
  private Rows() {}

  public static int[] copy(int[] row) {
    return row.clone();
  }

  public static int[] tabulate(int length, IntUnaryOperator cell) {
    int[] row = new int[length];
    for (int i = 0; i < length; i++) {
      row[i] = cell.applyAsInt(i);
    }
    return row;
  }
}

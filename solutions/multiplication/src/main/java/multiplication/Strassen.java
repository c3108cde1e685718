package multiplication;

import java.util.Arrays;
import workbook.multiplication.BlockMultiplier;
import workbook.multiplication.MatrixMultiplier;

/**
 * Multiplies matrices by seven products of blocks of half the size, padding an odd side with zeros.
 * For n × n matrices it takes O(n^log₂7) time, where log₂7 ≈ 2.807, and O(n²) space.
 */
public final class Strassen implements BlockMultiplier {
  private static final int CUTOFF = 16;

  @Override
  public long[][] multiply(long[][] x, long[][] y, MatrixMultiplier recurse) {
    if (Math.min(x.length, Math.min(y.length, y[0].length)) <= CUTOFF) {
      return rowsTimesColumns(x, y);
    }
    long[][] a = block(x, 0, 0);
    long[][] b = block(x, 0, 1);
    long[][] c = block(x, 1, 0);
    long[][] d = block(x, 1, 1);
    long[][] e = block(y, 0, 0);
    long[][] f = block(y, 0, 1);
    long[][] g = block(y, 1, 0);
    long[][] h = block(y, 1, 1);

    long[][] p1 = recurse.multiply(a, minus(f, h));
    long[][] p2 = recurse.multiply(plus(a, b), h);
    long[][] p3 = recurse.multiply(plus(c, d), e);
    long[][] p4 = recurse.multiply(d, minus(g, e));
    long[][] p5 = recurse.multiply(plus(a, d), plus(e, h));
    long[][] p6 = recurse.multiply(minus(b, d), plus(g, h));
    long[][] p7 = recurse.multiply(minus(a, c), plus(e, f));

    long[][] product = new long[x.length][y[0].length];
    place(product, 0, 0, plus(minus(plus(p5, p4), p2), p6));
    place(product, 0, 1, plus(p1, p2));
    place(product, 1, 0, plus(p3, p4));
    place(product, 1, 1, minus(minus(plus(p5, p1), p3), p7));
    return product;
  }

  private static long[][] rowsTimesColumns(long[][] x, long[][] y) {
    long[][] product = new long[x.length][y[0].length];
    for (int i = 0; i < x.length; i++) {
      for (int k = 0; k < y.length; k++) {
        for (int j = 0; j < y[k].length; j++) {
          product[i][j] += x[i][k] * y[k][j];
        }
      }
    }
    return product;
  }

  /** Returns one of the four equal blocks of the matrix, with zeros where it passes the edge. */
  private static long[][] block(long[][] matrix, int down, int across) {
    int height = (matrix.length + 1) / 2;
    int width = (matrix[0].length + 1) / 2;
    long[][] block = new long[height][];
    for (int i = 0; i < height; i++) {
      int row = down * height + i;
      block[i] =
          row < matrix.length
              ? Arrays.copyOfRange(matrix[row], across * width, (across + 1) * width)
              : new long[width];
    }
    return block;
  }

  /** Copies a block into its quarter of the matrix, leaving out what passes the edge. */
  private static void place(long[][] matrix, int down, int across, long[][] block) {
    int top = down * block.length;
    int left = across * block[0].length;
    int width = Math.min(block[0].length, matrix[0].length - left);
    for (int i = 0; i < block.length && top + i < matrix.length; i++) {
      System.arraycopy(block[i], 0, matrix[top + i], left, width);
    }
  }

  private static long[][] plus(long[][] u, long[][] v) {
    return combine(u, 1, v);
  }

  private static long[][] minus(long[][] u, long[][] v) {
    return combine(u, -1, v);
  }

  private static long[][] combine(long[][] u, int sign, long[][] v) {
    long[][] sum = new long[u.length][u[0].length];
    for (int i = 0; i < sum.length; i++) {
      for (int j = 0; j < sum[i].length; j++) {
        sum[i][j] = u[i][j] + sign * v[i][j];
      }
    }
    return sum;
  }
}

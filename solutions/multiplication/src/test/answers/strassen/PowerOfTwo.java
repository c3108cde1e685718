// passed: pads to a square power of two, recurses down to single entries, and adds with streams.
package multiplication;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import workbook.multiplication.BlockMultiplier;
import workbook.multiplication.MatrixMultiplier;

public class Strassen implements BlockMultiplier {
  private interface Entry {
    long at(int i, int j);
  }

  @Override
  public long[][] multiply(long[][] x, long[][] y, MatrixMultiplier recurse) {
    int n = Math.max(x.length, Math.max(y.length, y[0].length));
    if (n == 1) {
      return new long[][] {{x[0][0] * y[0][0]}};
    }
    int h = Integer.highestOneBit(n - 1);
    long[][] a = block(x, 0, 0, h);
    long[][] b = block(x, 0, h, h);
    long[][] c = block(x, h, 0, h);
    long[][] d = block(x, h, h, h);
    long[][] e = block(y, 0, 0, h);
    long[][] f = block(y, 0, h, h);
    long[][] g = block(y, h, 0, h);
    long[][] k = block(y, h, h, h);
    long[][] m1 = recurse.multiply(sum(a, 1, d), sum(e, 1, k));
    long[][] m2 = recurse.multiply(sum(c, 1, d), e);
    long[][] m3 = recurse.multiply(a, sum(f, -1, k));
    long[][] m4 = recurse.multiply(d, sum(g, -1, e));
    long[][] m5 = recurse.multiply(sum(a, 1, b), k);
    long[][] m6 = recurse.multiply(sum(c, -1, a), sum(e, 1, f));
    long[][] m7 = recurse.multiply(sum(b, -1, d), sum(g, 1, k));
    long[][][] quarters = {
      sum(sum(m1, 1, m4), 1, sum(m7, -1, m5)),
      sum(m3, 1, m5),
      sum(m2, 1, m4),
      sum(sum(m1, -1, m2), 1, sum(m3, 1, m6))
    };
    IntBinaryOperator quarter = (i, j) -> i / h * 2 + j / h;
    return table(x.length, y[0].length, (i, j) -> quarters[quarter.applyAsInt(i, j)][i % h][j % h]);
  }

  private static long[][] block(long[][] u, int top, int left, int h) {
    return table(
        h, h, (i, j) -> top + i < u.length && left + j < u[0].length ? u[top + i][left + j] : 0);
  }

  private static long[][] sum(long[][] u, int sign, long[][] v) {
    return table(u.length, u.length, (i, j) -> u[i][j] + sign * v[i][j]);
  }

  private static long[][] table(int rows, int columns, Entry entry) {
    return IntStream.range(0, rows)
        .mapToObj(i -> IntStream.range(0, columns).mapToLong(j -> entry.at(i, j)).toArray())
        .toArray(long[][]::new);
  }
}

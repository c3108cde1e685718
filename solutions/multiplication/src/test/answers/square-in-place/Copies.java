// too-much-memory: gives every part and every square an array of its own.
package multiplication;

import java.util.Arrays;
import workbook.multiplication.InPlaceSquarer;

public class SquareInPlace implements InPlaceSquarer {
  @Override
  public void square(int[] digits, int[] result) {
    long carry = 0;
    int[] columns = columns(digits);
    for (int i = 0; i < result.length; i++) {
      carry += columns[i];
      result[i] = (int) (carry % 10);
      carry /= 10;
    }
  }

  private int[] columns(int[] a) {
    int m = (a.length + 1) / 2;
    int[] square = new int[4 * m];
    if (a.length <= 16) {
      for (int i = 0; i < a.length * a.length; i++) {
        square[i / a.length + i % a.length] += a[i / a.length] * a[i % a.length];
      }
      return square;
    }
    int[] low = Arrays.copyOfRange(a, 0, m);
    int[] high = Arrays.copyOfRange(a, m, 2 * m);
    int[] difference = new int[m];
    Arrays.setAll(difference, i -> high[i] - low[i]);
    int[] l = columns(low);
    int[] h = columns(high);
    int[] d = columns(difference);
    for (int i = 0; i < 2 * m; i++) {
      square[i] += l[i];
      square[i + m] += l[i] + h[i] - d[i];
      square[i + 2 * m] += h[i];
    }
    return square;
  }
}

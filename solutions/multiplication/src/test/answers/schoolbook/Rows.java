// passed: adds one shifted row for each digit, and prints as it goes.
package multiplication;

import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;

public class Schoolbook implements Multiplier {
  @Override
  public Natural multiply(Natural x, Natural y) {
    Natural sum = Natural.zero(x.base());
    for (int i = 0; i < y.length(); i++) {
      sum = sum.add(x.times(y.digit(i)).shift(i));
      System.out.println("after row " + i + ": " + sum);
    }
    return sum;
  }
}

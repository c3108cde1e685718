// too-slow: moves each row into place by multiplying it by the base, again and again.
package multiplication;

import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;

public class Schoolbook implements Multiplier {
  @Override
  public Natural multiply(Natural x, Natural y) {
    Natural sum = Natural.zero(x.base());
    for (int i = 0; i < y.length(); i++) {
      Natural row = x.times(y.digit(i));
      for (int place = 0; place < i; place++) {
        row = row.times(x.base());
      }
      sum = sum.add(row);
    }
    return sum;
  }
}

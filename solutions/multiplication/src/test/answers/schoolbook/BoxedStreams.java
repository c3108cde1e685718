// passed: sums each column with a stream, and keeps the digits in a list.
package multiplication;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;

public class Schoolbook implements Multiplier {
  @Override
  public Natural multiply(Natural x, Natural y) {
    List<Integer> digits = new ArrayList<>();
    int carry = 0;
    for (int k = 0; k < x.length() + y.length(); k++) {
      int column = k;
      carry +=
          IntStream.rangeClosed(0, k)
              .boxed()
              .map(i -> x.digit(i) * y.digit(column - i))
              .reduce(0, Integer::sum);
      digits.add(carry % x.base());
      carry /= x.base();
    }
    return Natural.ofDigits(digits.stream().mapToInt(d -> d).toArray(), x.base());
  }
}

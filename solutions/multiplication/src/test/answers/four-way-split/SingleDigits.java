// passed: recurses down to single digits, rounds m down, and swaps to put the longer operand first.
package multiplication;

import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;
import workbook.multiplication.SplitMultiplier;

public class FourWaySplit implements SplitMultiplier {
  @Override
  public Natural multiply(Natural x, Natural y, Multiplier recurse) {
    if (x.length() < y.length()) {
      return recurse.multiply(y, x);
    }
    if (x.length() == 1) {
      return Natural.of(x.digit(0) * y.digit(0), x.base());
    }
    int m = x.length() / 2;
    return recurse
        .multiply(x.low(m), y.low(m))
        .add(recurse.multiply(x.low(m), y.high(m)).shift(m))
        .add(recurse.multiply(x.high(m), y.low(m)).shift(m))
        .add(recurse.multiply(x.high(m), y.high(m)).shift(m).shift(m));
  }
}

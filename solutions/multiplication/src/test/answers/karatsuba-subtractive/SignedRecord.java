// passed: keeps each sign in a record, uses (a − b)(c − d), and recurses down to single digits.
package multiplication;

import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;
import workbook.multiplication.SplitMultiplier;

public class KaratsubaSubtractive implements SplitMultiplier {
  private record Signed(int sign, Natural size) {
    static Signed minus(Natural u, Natural v) {
      int sign = u.compareTo(v);
      return new Signed(sign, sign < 0 ? v.subtract(u) : u.subtract(v));
    }
  }

  @Override
  public Natural multiply(Natural x, Natural y, Multiplier recurse) {
    int m = Math.max(x.length(), y.length()) / 2;
    if (m == 0) {
      return x.times(y.digit(0));
    }
    Signed u = Signed.minus(x.high(m), x.low(m));
    Signed v = Signed.minus(y.high(m), y.low(m));
    Natural size = recurse.multiply(v.size(), u.size());
    Natural bd = recurse.multiply(x.low(m), y.low(m));
    Natural ac = recurse.multiply(x.high(m), y.high(m));
    Natural middle = u.sign() * v.sign() > 0 ? ac.add(bd).subtract(size) : ac.add(bd).add(size);
    return bd.addShifted(middle, m).addShifted(ac, 2 * m);
  }
}

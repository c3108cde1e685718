// passed: trusts logarithms unless they are close, and then multiplies out in a loop.
package recurrences;

import java.math.BigDecimal;
import workbook.recurrences.Dominant;
import workbook.recurrences.Fraction;
import workbook.recurrences.RecurrenceSolver;
import workbook.recurrences.Solution;

public final class MasterTheorem implements RecurrenceSolver {
  @Override
  public Solution solve(int a, Fraction b, Fraction d, int k) {
    if (a <= 0 || b.toDouble() <= 1 || d.toDouble() < 0 || k < 0) {
      throw new IllegalArgumentException();
    }
    double critical = Math.log10(a) / Math.log10(b.toDouble());
    double gap = critical - d.toDouble();
    if (Math.abs(gap) < 0.001) {
      BigDecimal left = BigDecimal.valueOf(a).pow(d.denominator());
      BigDecimal right = BigDecimal.ONE;
      for (int i = 0; i < d.numerator(); i++) {
        left = left.multiply(BigDecimal.valueOf(b.denominator()));
        right = right.multiply(BigDecimal.valueOf(b.numerator()));
      }
      gap = left.compareTo(right);
    }
    if (gap < 0) {
      return new Solution(Dominant.ROOT, d.toDouble(), k);
    }
    return gap > 0
        ? new Solution(Dominant.LEAVES, critical, 0)
        : new Solution(Dominant.EVERY_LEVEL, critical, k + 1);
  }
}

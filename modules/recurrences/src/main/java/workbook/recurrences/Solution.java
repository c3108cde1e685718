package workbook.recurrences;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;

/**
 * The solution of a recurrence: T(n) = Θ(n^exponent · (log n)^logPower).
 *
 * @param dominant the case of the master theorem that applies
 * @param exponent the power of n
 * @param logPower the power of log n, which is 0 if there is no such factor
 */
public record Solution(Dominant dominant, double exponent, int logPower) {
  /** Requires a case. */
  public Solution {
    Objects.requireNonNull(dominant, "a solution needs its case");
  }

  /** Returns the case and the bound, as in {@code EVERY_LEVEL: Theta(n log n)}. */
  @Override
  public String toString() {
    String bound = (factor("n", exponent, " ") + factor("log", logPower, " n")).strip();
    return dominant + ": Theta(" + (bound.isEmpty() ? "1" : bound) + ")";
  }

  private static String factor(String base, double power, String rest) {
    String shown =
        Double.isFinite(power)
            ? new BigDecimal(power, MathContext.DECIMAL32).stripTrailingZeros().toPlainString()
            : Double.toString(power);
    return switch (shown) {
      case "0" -> "";
      case "1" -> base + rest;
      default -> base + "^" + shown + rest;
    };
  }
}

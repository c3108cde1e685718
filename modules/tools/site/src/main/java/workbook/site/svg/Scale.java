package workbook.site.svg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An axis fitted to its data. The ends and the step are exponents of ten if it is logarithmic.
 *
 * @param logarithmic whether equal distances mean equal ratios
 * @param low where the axis starts
 * @param high where the axis ends
 * @param step the distance between ticks
 */
record Scale(boolean logarithmic, double low, double high, double step) {
  private static final int MOST_INTERVALS = 6;
  private static final double SLACK = 1e-9;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  record Tick(double value, String label) {}

  static Scale fit(Axis axis, DoubleSummaryStatistics data) {
    double min = data.getCount() == 0 ? 1 : data.getMin();
    double max = data.getCount() == 0 ? 1 : data.getMax();
    if (axis.logarithmic()) {
      double low = Math.floor(Math.log10(min) + SLACK);
      double high = Math.max(low + 1, Math.ceil(Math.log10(max) - SLACK));
      return new Scale(true, low, high, Math.ceil((high - low) / MOST_INTERVALS));
    }
    double from = Math.min(0, min);
    double to = Math.max(0, max) > from ? Math.max(0, max) : 1;
    double step = roundUp((to - from) / MOST_INTERVALS);
    return new Scale(
        false, Math.floor(from / step + SLACK) * step, Math.ceil(to / step - SLACK) * step, step);
  }

  /** Returns how far along the axis a value lies, from 0 to 1. */
  double fraction(double value) {
    return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
  }

  List<Tick> ticks() {
    return IntStream.rangeClosed(0, (int) ((high - low) / step + SLACK))
        .mapToDouble(i -> low + i * step)
        .mapToObj(at -> logarithmic ? powerOfTen((int) at) : new Tick(at, decimalTick(at)))
        .toList();
  }

  /** Returns the least of 1, 2 or 5 times a power of ten that is at least the value. */
  private static double roundUp(double value) {
    double unit = Math.pow(10, Math.floor(Math.log10(value)));
    return unit
        * IntStream.of(1, 2, 5).filter(m -> m * unit >= value * (1 - SLACK)).findFirst().orElse(10);
  }

  private static Tick powerOfTen(int exponent) {
    StringBuilder label = new StringBuilder(exponent < 0 ? "10⁻" : "10");
    Integer.toString(Math.abs(exponent))
        .chars()
        .forEach(digit -> label.append(SUPERSCRIPTS.charAt(digit - '0')));
    double value = Math.pow(10, exponent);
    return new Tick(value, exponent == 0 || exponent == 1 ? decimal(value) : label.toString());
  }

  private String decimalTick(double value) {
    return decimal(Math.abs(value) < step * SLACK ? 0 : value);
  }

  private static String decimal(double value) {
    List<String> suffixes = List.of("", "k", "M", "G", "T");
    BigDecimal number = new BigDecimal(value, MathContext.DECIMAL32);
    int thousands = Math.abs(value) < 1000 ? 0 : (int) Math.log10(Math.abs(value)) / 3;
    thousands = Math.min(thousands, suffixes.size() - 1);
    return number.movePointLeft(3 * thousands).stripTrailingZeros().toPlainString()
        + suffixes.get(thousands);
  }
}

package workbook.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;

/** One line of the table: two times, their ratio, and whether that meets the target. */
record Row(String what, String against, double ours, double theirs, String ratio, String target) {
  static final String HEADER =
      "| What | Time | Against | Time | Result | Target |\n|---|---|---|---|---|---|";

  /** A row whose time should be at most {@code limit} times the other's. */
  static Row atMost(double limit, String what, double ours, String against, double theirs) {
    String target = "≤ " + rounded(limit, 2) + (ours / theirs <= limit ? ": met" : ": **missed**");
    return new Row(what, against, ours, theirs, rounded(ours / theirs, 2) + " of the time", target);
  }

  /** A row that should be {@code least} times faster than the other; with 0, it only reports. */
  static Row faster(double least, String what, double ours, String against, double theirs) {
    String target = "≥ " + rounded(least, 2) + (theirs / ours >= least ? ": met" : ": **missed**");
    String ratio = rounded(theirs / ours, 3) + " times as fast";
    return new Row(what, against, ours, theirs, ratio, least == 0 ? "none" : target);
  }

  static double median(Collection<Double> values) {
    double[] sorted = values.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  @Override
  public String toString() {
    return "| " + String.join(" | ", what, time(ours), against, time(theirs), ratio, target) + " |";
  }

  private static String time(double seconds) {
    if (seconds < 1e-6) {
      return rounded(seconds * 1e9, 3) + " ns";
    }
    return seconds < 1 ? rounded(seconds * 1e3, 3) + " ms" : rounded(seconds, 3) + " s";
  }

  private static String rounded(double value, int digits) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }
}

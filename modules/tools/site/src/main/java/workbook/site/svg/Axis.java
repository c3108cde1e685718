package workbook.site.svg;

/**
 * One axis of a {@link Plot}. Its range is found from the data.
 *
 * @param label what the axis measures
 * @param logarithmic whether equal distances mean equal ratios
 */
public record Axis(String label, boolean logarithmic) {
  /** Returns an evenly spaced axis that includes zero. */
  public static Axis linear(String label) {
    return new Axis(label, false);
  }

  /** Returns a logarithmic axis. Points at or below zero are left off it. */
  public static Axis log(String label) {
    return new Axis(label, true);
  }

  boolean shows(double value) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }
}

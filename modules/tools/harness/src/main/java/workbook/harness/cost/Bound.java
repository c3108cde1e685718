package workbook.harness.cost;

import java.util.function.DoubleUnaryOperator;

/** A rate of growth: its name for students, and its formula without any constant factor. */
public record Bound(String name, DoubleUnaryOperator formula) {
  public static final Bound CONSTANT = new Bound("1", n -> 1);
  public static final Bound LOG_N = new Bound("log n", Bound::lg);
  public static final Bound N = new Bound("n", n -> n);
  public static final Bound N_LOG_N = new Bound("n log n", n -> n * lg(n));
  public static final Bound N_SQUARED = new Bound("n²", n -> n * n);

  /** The bound nᵉ under the given name. */
  public static Bound power(String name, double exponent) {
    return new Bound(name, n -> StrictMath.pow(n, exponent));
  }

  /** The logarithm to base 2, but at least 1. */
  public static double lg(double n) {
    return Math.max(1, StrictMath.log(n) / StrictMath.log(2));
  }

  /** Its value at size {@code n}. */
  public double at(double n) {
    return formula.applyAsDouble(n);
  }
}

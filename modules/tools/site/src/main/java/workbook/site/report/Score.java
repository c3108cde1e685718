package workbook.site.report;

import java.math.BigDecimal;

/** Points earned out of points possible. Weights can make either a fraction. */
public record Score(BigDecimal points, BigDecimal max) {
  public static final Score NONE = of(0, 0);

  /** Returns a score in whole points. */
  public static Score of(int points, int max) {
    return new Score(BigDecimal.valueOf(points), BigDecimal.valueOf(max));
  }

  /** Adds both the points and the maximum. */
  public Score plus(Score other) {
    return new Score(points.add(other.points), max.add(other.max));
  }

  /** Scales both the points and the maximum. */
  public Score times(BigDecimal weight) {
    return new Score(points.multiply(weight), max.multiply(weight));
  }

  /** Returns the points as people write them, in every locale: {@code 7.5}, {@code 10}. */
  public String earned() {
    return points.stripTrailingZeros().toPlainString();
  }

  /** Returns the maximum in the same form as {@link #earned}. */
  public String possible() {
    return max.stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return earned() + "/" + possible();
  }
}

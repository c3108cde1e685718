package workbook.harness.cost;

import java.util.List;

/** The costs of one family at doubling sizes, and how fast they grow at the largest ones. */
record Growth(List<Row> rows) {
  /** How far the exponent may pass that of the bound times a logarithm. */
  static final double TOLERANCE = 0.15;

  /** The same for a bound such as n^1.585, which lies close to the n² that it must be told from. */
  private static final double TOLERANCE_NEAR_QUADRATIC = 0.10;

  /** How much a cost divided by its bound may rise before the rise counts as a log factor. */
  private static final double FLAT = 1.10;

  record Row(int n, long cost, long steps) {}

  /** The e of nᵉ over the last two doublings. Needs two rows. */
  double exponent() {
    return exponentOf((double) Math.max(1, last().cost()) / Math.max(1, base().cost()));
  }

  /** Whether the cost grows no faster than the bound with one more logarithm. Needs two rows. */
  boolean fits(Bound bound) {
    if (last().cost() <= bound.at(last().n())) {
      return true; // So cheap that a jump from cheaper still, after an early exit, means nothing.
    }
    double own = exponentOf(bound.at(last().n()) / bound.at(base().n()));
    double log = exponentOf(Bound.lg(last().n()) / Bound.lg(base().n()));
    return exponent()
        <= own + log + (own > 1.4 && own < 1.9 ? TOLERANCE_NEAR_QUADRATIC : TOLERANCE);
  }

  /**
   * Whether the cost divided by the bound rises at every doubling, by over a tenth in all, and does
   * not level off. A fixed cost makes it fall instead.
   */
  boolean hasLogFactor(Bound bound) {
    double[] factors = rows.stream().mapToDouble(row -> row.cost() / bound.at(row.n())).toArray();
    int last = factors.length - 1;
    for (int i = 0; i < last; i++) {
      if (factors[i + 1] <= factors[i]) {
        return false;
      }
    }
    double meanRise = (factors[last] - factors[0]) / last;
    return factors[last] > FLAT * factors[0] && factors[last] - factors[last - 1] > meanRise / 2;
  }

  /** The cost at twice the last size, if it rises as it last did. With one row, it stays. */
  double nextCost() {
    Row before = rows.get(Math.max(0, rows.size() - 2));
    return (double) last().cost() * last().cost() / Math.max(1, before.cost());
  }

  Row last() {
    return rows.get(rows.size() - 1);
  }

  /** The row that growth is measured from. */
  Row base() {
    return rows.get(Math.max(0, rows.size() - 3));
  }

  private double exponentOf(double ratio) {
    return StrictMath.log(ratio) / StrictMath.log((double) last().n() / base().n());
  }
}

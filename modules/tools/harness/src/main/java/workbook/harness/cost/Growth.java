package workbook.harness.cost;

import java.util.List;

/** The costs of one family at doubling sizes, and how fast they grow at the largest ones. */
record Growth(List<Row> rows) {
  /** How far the exponent may pass that of the bound times a logarithm. */
  static final double TOLERANCE = 0.15;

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
    double allowed =
        bound.at(last().n()) / bound.at(base().n()) * Bound.lg(last().n()) / Bound.lg(base().n());
    return exponent() <= exponentOf(allowed) + TOLERANCE;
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

package workbook.cli.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import workbook.harness.cost.Quantity;
import workbook.harness.cost.Scaling;
import workbook.harness.experiment.Findings;

/** The costs of one family of inputs, at ascending sizes. */
record Curve(Scaling scaling, String family, List<Curve.Row> rows) {
  /**
   * Small sizes mostly show the cost of setting up, so only this many of the largest are fitted.
   */
  private static final int FITTED = 4;

  /** One size. The cost is in the units of the scaling, which may be steps too. */
  record Row(int n, long cost, long steps, long nanos) {
    Row timed(long elapsed) {
      return new Row(n, cost, steps, elapsed);
    }
  }

  /** The e of c·nᵉ that fits a value best, by least squares on the logarithms. */
  OptionalDouble exponent(ToDoubleFunction<Row> value) {
    SimpleRegression line = new SimpleRegression();
    for (Row row : rows.subList(Math.max(0, rows.size() - FITTED), rows.size())) {
      if (value.applyAsDouble(row) > 0) {
        line.addData(Math.log(row.n()), Math.log(value.applyAsDouble(row)));
      }
    }
    return line.getN() < 2 ? OptionalDouble.empty() : OptionalDouble.of(line.getSlope());
  }

  Findings.Table table() {
    String units = scaling.quantity().units();
    String bound = scaling.bound().name();
    String ratio = units + " / " + (bound.matches(".*[ ·/].*") ? "(" + bound + ")" : bound);
    boolean alsoSteps = !scaling.quantity().equals(Quantity.STEPS);
    List<String> columns = new ArrayList<>(List.of(scaling.variable(), units, "growth", ratio));
    columns.addAll(alsoSteps ? List.of("steps", "ms") : List.of("ms"));
    List<List<String>> cells = new ArrayList<>();
    long before = 0;
    for (Row row : rows) {
      List<String> line = new ArrayList<>(List.of("" + row.n(), "" + row.cost()));
      line.add(before == 0 ? "" : decimal((double) row.cost() / before, 2));
      line.add(decimal(row.cost() / scaling.bound().at(row.n()), 2));
      if (alsoSteps) {
        line.add("" + row.steps());
      }
      line.add(decimal(row.nanos() / 1e6, 3));
      cells.add(line);
      before = row.cost();
    }
    return new Findings.Table(heading(), columns, cells);
  }

  Findings.Series series() {
    List<Findings.Point> points =
        rows.stream()
            .filter(row -> row.cost() > 0)
            .map(row -> new Findings.Point(row.n(), (double) row.cost()))
            .toList();
    return new Findings.Series(family, scaling.variable(), scaling.quantity().units(), points);
  }

  /** The fitted growth, beside that of the bound over the same sizes. */
  String conclusion() {
    if (exponent(Row::cost).isEmpty()) {
      return heading() + ": too few sizes with a cost to fit a growth.";
    }
    String bound = power(row -> scaling.bound().at(row.n()));
    return "%s grow like %s. The bound (%s) fits %s."
        .formatted(heading(), power(Row::cost), scaling.bound().name(), bound);
  }

  private String heading() {
    String units = scaling.quantity().units();
    return Character.toUpperCase(units.charAt(0)) + units.substring(1) + " on " + family;
  }

  private String power(ToDoubleFunction<Row> value) {
    return scaling.variable()
        + "^"
        + decimal(exponent(value).orElse(0), 2).replace("-0.00", "0.00");
  }

  private static String decimal(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }
}

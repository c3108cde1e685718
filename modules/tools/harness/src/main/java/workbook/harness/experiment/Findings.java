package workbook.harness.experiment;

import java.util.List;

/** What an experiment found: tables, lines for a log-log plot (maybe none), and conclusions. */
public record Findings(List<Table> tables, List<Series> plot, List<String> conclusions) {
  /** Cells as they are shown. Numbers have no thousands separators, so that CSV can hold them. */
  public record Table(String title, List<String> columns, List<List<String>> rows) {}

  /** One line of the plot, whose axes take their labels from the first series. */
  public record Series(String name, String xLabel, String yLabel, List<Point> points) {}

  /** One measurement. Both coordinates are positive. */
  public record Point(double x, double y) {}
}

package workbook.site.svg;

import java.util.List;
import java.util.stream.DoubleStream;
import workbook.site.svg.Series.Point;
import workbook.site.svg.Series.Stroke;

/** A line plot with a grid, and a legend underneath. */
public final class Plot {
  private static final double LEFT = 76;
  private static final double RIGHT = Svg.PHONE_WIDTH - 26;
  private static final double TOP = 18;
  private static final double BOTTOM = 290;
  private static final double LEGEND_TOP = BOTTOM + 70;
  private static final double LEGEND_LINE = 24;
  private static final double SAMPLE_WIDTH = 28;

  private final Axis xAxis;
  private final Axis yAxis;
  private final List<Series> series;
  private final Scale xScale;
  private final Scale yScale;

  /** Fits the axes to the series. Points that an axis cannot show, such as NaN, are left out. */
  public Plot(Axis xAxis, Axis yAxis, List<Series> series) {
    this.xAxis = xAxis;
    this.yAxis = yAxis;
    this.series = List.copyOf(series);
    List<Point> all = series.stream().flatMap(line -> shown(line).stream()).toList();
    xScale = Scale.fit(xAxis, all.stream().mapToDouble(Point::x).summaryStatistics());
    yScale = Scale.fit(yAxis, all.stream().mapToDouble(Point::y).summaryStatistics());
  }

  /** Returns where an x value lies on the canvas, for adding marks to it. */
  public double x(double value) {
    return LEFT + xScale.fraction(value) * (RIGHT - LEFT);
  }

  /** Returns where a y value lies on the canvas, for adding marks to it. */
  public double y(double value) {
    return BOTTOM - yScale.fraction(value) * (BOTTOM - TOP);
  }

  /** Draws the plot on a new canvas. */
  public Svg toSvg(String title) {
    double entryWidth =
        series.stream().mapToDouble(line -> Svg.widthOf(line.name())).max().orElse(0)
            + SAMPLE_WIDTH
            + 20;
    int columns = Math.max(1, (int) ((RIGHT - LEFT) / entryWidth));
    int rows = (series.size() + columns - 1) / columns;
    Svg svg = new Svg(Svg.PHONE_WIDTH, LEGEND_TOP + rows * LEGEND_LINE, title);
    drawAxes(svg);
    for (int i = 0; i < series.size(); i++) {
      int row = i / columns;
      drawLine(svg, series.get(i));
      drawKey(
          svg, series.get(i), LEFT + (i % columns) * entryWidth, LEGEND_TOP + row * LEGEND_LINE);
    }
    return svg;
  }

  private void drawAxes(Svg svg) {
    for (Scale.Tick tick : xScale.ticks()) {
      svg.line(x(tick.value()), TOP, x(tick.value()), BOTTOM, Ink.FAINT).width(1);
      svg.text(x(tick.value()), BOTTOM + 16, tick.label()).ink(Ink.GREY);
    }
    for (Scale.Tick tick : yScale.ticks()) {
      svg.line(LEFT, y(tick.value()), RIGHT, y(tick.value()), Ink.FAINT).width(1);
      svg.text(LEFT - 8, y(tick.value()), tick.label()).end().ink(Ink.GREY);
    }
    svg.polyline(Ink.GREY, LEFT, TOP, LEFT, BOTTOM, RIGHT, BOTTOM);
    svg.text((LEFT + RIGHT) / 2, BOTTOM + 40, xAxis.label());
    svg.text(-(TOP + BOTTOM) / 2, 16, yAxis.label()).with("transform", "rotate(-90)");
  }

  private void drawLine(Svg svg, Series line) {
    List<Point> points = shown(line);
    stroke(
        svg,
        line,
        points.stream().flatMapToDouble(p -> DoubleStream.of(x(p.x()), y(p.y()))).toArray());
    points.forEach(point -> mark(svg, line, x(point.x()), y(point.y())));
  }

  private static void drawKey(Svg svg, Series line, double x, double y) {
    stroke(svg, line, x, y, x + SAMPLE_WIDTH, y);
    mark(svg, line, x + SAMPLE_WIDTH / 2, y);
    svg.text(x + SAMPLE_WIDTH + 6, y, line.name()).start();
  }

  private static void stroke(Svg svg, Series line, double... xy) {
    Shape shape = svg.polyline(line.ink(), xy).width(2.2);
    if (line.stroke() == Stroke.DASHED) {
      shape.dashed();
    }
  }

  private static void mark(Svg svg, Series line, double x, double y) {
    if (line.stroke() == Stroke.MARKED) {
      svg.circle(x, y, 3, line.ink()).solid();
    }
  }

  private List<Point> shown(Series line) {
    return line.points().stream().filter(p -> xAxis.shows(p.x()) && yAxis.shows(p.y())).toList();
  }
}

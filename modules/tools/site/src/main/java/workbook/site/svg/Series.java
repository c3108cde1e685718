package workbook.site.svg;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * One line of a {@link Plot}.
 *
 * @param name its entry in the legend
 * @param ink its colour
 * @param stroke how it is drawn
 * @param points its points, in the order in which they are joined
 */
public record Series(String name, Ink ink, Stroke stroke, List<Point> points) {
  /** How a series is drawn. */
  public enum Stroke {
    /** A line with a dot at each point, for measurements. */
    MARKED,
    /** A plain line, for a function. */
    SOLID,
    /** A dashed line, for a bound or a fit. */
    DASHED
  }

  /** A point, in the units of the axes. */
  public record Point(double x, double y) {}

  /** Copies the list of points. */
  public Series {
    points = List.copyOf(points);
  }

  /** Returns the measurements (xs[i], ys[i]), each marked with a dot. */
  public static Series measured(String name, Ink ink, double[] xs, double[] ys) {
    if (xs.length != ys.length) {
      throw new IllegalArgumentException(name + ": " + xs.length + " xs but " + ys.length + " ys");
    }
    List<Point> points =
        IntStream.range(0, xs.length).mapToObj(i -> new Point(xs[i], ys[i])).toList();
    return new Series(name, ink, Stroke.MARKED, points);
  }

  /** Returns a function's graph through its values at xs. */
  public static Series function(String name, Ink ink, double[] xs, DoubleUnaryOperator f) {
    List<Point> points =
        IntStream.range(0, xs.length)
            .mapToObj(i -> new Point(xs[i], f.applyAsDouble(xs[i])))
            .toList();
    return new Series(name, ink, Stroke.SOLID, points);
  }

  /** Returns this series as a dashed line. */
  public Series dashed() {
    return new Series(name, ink, Stroke.DASHED, points);
  }
}

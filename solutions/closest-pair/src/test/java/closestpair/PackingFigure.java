package closestpair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import workbook.closestpair.Point;
import workbook.site.svg.Ink;
import workbook.site.svg.Svg;

/** The boxes of the packing argument, over a strip that has been filled with random points. */
final class PackingFigure {
  private static final int DELTA = 140;
  private static final int BOX = DELTA / 2;
  private static final int HEIGHT = 5 * BOX;
  private static final int MIDDLE = 215;
  private static final int GROUND = HEIGHT + 40;
  private static final int SEED = 3;

  private final List<Point> strip = new ArrayList<>();
  private final Point p = new Point(-25, BOX + 22);

  /** Offers the strip random points, and keeps each that is δ from the others of its side. */
  PackingFigure() {
    strip.add(p);
    Random random = new Random(SEED);
    for (int i = 0; i < 2_000; i++) {
      Point next = new Point(random.nextInt(2 * DELTA) - DELTA, random.nextInt(HEIGHT));
      if (isClearOfLines(next) && strip.stream().noneMatch(other -> crowds(other, next))) {
        strip.add(next);
      }
    }
    strip.sort(Comparator.comparingInt(Point::y));
  }

  Svg fifteen() {
    Svg svg = canvas("Sixteen boxes of side δ/2, from the row of p upwards");
    boxes(svg, BOX, 4);
    measure(svg, 2 * BOX, 5 * BOX, "3δ/2");
    points(svg, HEIGHT);
    return svg;
  }

  Svg seven() {
    Svg svg = canvas("Eight boxes of side δ/2, with p on their bottom edge");
    boxes(svg, p.y(), 2);
    measure(svg, p.y(), p.y() + DELTA, "δ");
    points(svg, p.y() + DELTA);
    return svg;
  }

  private static boolean crowds(Point a, Point b) {
    return (a.x() < 0) == (b.x() < 0) && Distance.squared(a, b) < DELTA * DELTA;
  }

  /** A dot on a line would leave the reader unsure of its box. */
  private boolean isClearOfLines(Point point) {
    return isInsideBox(point.x()) && isInsideBox(point.y()) && isInsideBox(point.y() - p.y());
  }

  private static boolean isInsideBox(int offset) {
    int within = Math.floorMod(offset, BOX);
    return within > 9 && within < BOX - 9;
  }

  private static Svg canvas(String title) {
    Svg svg = new Svg(450, GROUND + 36, title);
    svg.rect(MIDDLE - DELTA, GROUND - HEIGHT, 2 * DELTA, HEIGHT, Ink.FAINT);
    svg.text(MIDDLE - BOX, GROUND + 18, "left side").ink(Ink.BLUE);
    svg.text(MIDDLE + BOX, GROUND + 18, "right side").ink(Ink.ORANGE);
    for (int side : new int[] {-1, 1}) {
      svg.arrow(MIDDLE, 30, MIDDLE + side * DELTA, 30, Ink.GREY);
      svg.text(MIDDLE + side * BOX, 16, "δ").italic();
    }
    return svg;
  }

  private static void boxes(Svg svg, int bottom, int rows) {
    for (int row = 0; row < rows; row++) {
      for (int column = -2; column < 2; column++) {
        double top = GROUND - bottom - (row + 1) * BOX;
        svg.rect(MIDDLE + column * BOX, top, BOX, BOX, Ink.GREY)
            .fill(column < 0 ? Ink.BLUE : Ink.ORANGE)
            .width(1);
      }
    }
    svg.line(MIDDLE, 20, MIDDLE, GROUND + 10, Ink.PLAIN).width(2.5);
    svg.text(MIDDLE - DELTA - 12, GROUND - bottom - BOX / 2.0, "δ/2").italic().end();
  }

  private static void measure(Svg svg, int from, int to, String label) {
    double x = MIDDLE + DELTA + 18;
    double centre = GROUND - (from + to) / 2.0;
    svg.arrow(x, centre, x, GROUND - from, Ink.GREY);
    svg.arrow(x, centre, x, GROUND - to, Ink.GREY);
    svg.text(x + 10, centre, label).italic().start();
  }

  /** Draws p and the points that follow it below the given height solid, and the others pale. */
  private void points(Svg svg, int top) {
    for (Point q : strip) {
      Ink ink = q.x() < 0 ? Ink.BLUE : Ink.ORANGE;
      if (q.y() >= p.y() && q.y() < top) {
        svg.circle(MIDDLE + q.x(), GROUND - q.y(), 6, ink).solid();
      } else {
        svg.circle(MIDDLE + q.x(), GROUND - q.y(), 6, Ink.GREY);
      }
    }
    svg.circle(MIDDLE + p.x(), GROUND - p.y(), 11, Ink.RED).hollow().width(2);
    svg.text(MIDDLE + p.x() - 22, GROUND - p.y() - 16, "p").italic().bold();
  }
}

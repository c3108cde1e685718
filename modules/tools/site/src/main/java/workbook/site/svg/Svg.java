package workbook.site.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * A canvas with its own background, which follows the reader's light or dark scheme. The origin is
 * at the top left, and later marks cover earlier ones. {@link #toString} gives the file.
 *
 * <pre>{@code
 * Svg svg = new Svg(200, 80, "A box and an arrow");
 * svg.rect(10, 20, 60, 40, Ink.BLUE).rounded(6);
 * svg.text(40, 40, "n/2").bold();
 * svg.arrow(70, 40, 180, 40, Ink.GREY).dashed();
 * }</pre>
 */
public final class Svg {
  /** The size of text, unless a label sets another. */
  public static final double FONT_SIZE = 16;

  /** The widest canvas whose text is still easy to read when scaled to fit a phone. */
  public static final double PHONE_WIDTH = 520;

  private static final double ARROW_HEAD = 8;

  private final Element root;
  private final List<Element> elements = new ArrayList<>();

  /** Starts an empty canvas. The title is not drawn: it is for screen readers. */
  public Svg(double width, double height, String title) {
    root =
        new Element("svg")
            .set("xmlns", "http://www.w3.org/2000/svg")
            .set("viewBox", "0 0 " + Element.number(width) + " " + Element.number(height))
            .set("width", width)
            .set("height", height)
            .set("role", "img")
            .set("font-family", "system-ui,Helvetica,Arial,sans-serif")
            .set("font-size", FONT_SIZE)
            .set("text-anchor", "middle")
            .set("fill", "none")
            .set("stroke-width", 1.5)
            .set("stroke-linejoin", "round");
    elements.add(new Element("title", title));
    elements.add(new Element("style", Ink.styleSheet()));
    rect(0, 0, width, height, Ink.PLAIN).width(0).rounded(8);
  }

  /** Estimates, a little generously, how wide a text is at the usual size. */
  public static double widthOf(String text) {
    return 0.62 * FONT_SIZE * text.codePointCount(0, text.length());
  }

  /** Draws a tinted rectangle with its top left corner at (x, y). */
  public Shape rect(double x, double y, double width, double height, Ink ink) {
    Element rect = new Element("rect").set("x", x).set("y", y);
    return add(rect.set("width", width).set("height", height), ink).tinted();
  }

  /** Draws a tinted circle around (x, y). */
  public Shape circle(double x, double y, double radius, Ink ink) {
    return add(new Element("circle").set("cx", x).set("cy", y).set("r", radius), ink).tinted();
  }

  /** Draws a straight line. */
  public Shape line(double x1, double y1, double x2, double y2, Ink ink) {
    return polyline(ink, x1, y1, x2, y2);
  }

  /** Draws a straight line with its head at (x2, y2). */
  public Shape arrow(double x1, double y1, double x2, double y2, Ink ink) {
    Shape shaft = line(x1, y1, x2, y2, ink);
    head(x1, y1, x2, y2, ink);
    return shaft;
  }

  /** Draws a curve from (x1, y1) to (x2, y2) that is pulled halfway towards (cx, cy). */
  public Shape curve(double x1, double y1, double cx, double cy, double x2, double y2, Ink ink) {
    String path = "M" + points(x1, y1) + " Q" + points(cx, cy, x2, y2);
    return add(new Element("path").set("d", path), ink);
  }

  /** Draws a {@link #curve} with its head at (x2, y2). */
  public Shape curvedArrow(
      double x1, double y1, double cx, double cy, double x2, double y2, Ink ink) {
    Shape shaft = curve(x1, y1, cx, cy, x2, y2, ink);
    head(cx, cy, x2, y2, ink);
    return shaft;
  }

  /** Draws lines through the points x1, y1, x2, y2 and so on. */
  public Shape polyline(Ink ink, double... xy) {
    return add(new Element("polyline").set("points", points(xy)), ink);
  }

  /** Draws a tinted polygon with the corners x1, y1, x2, y2 and so on. */
  public Shape polygon(Ink ink, double... xy) {
    return add(new Element("polygon").set("points", points(xy)), ink).tinted();
  }

  /** Writes one line of text, centred on (x, y) in both directions. */
  public Label text(double x, double y, String text) {
    Element element = new Element("text", text).set("x", x).set("y", y).set("dy", ".35em");
    elements.add(element);
    return new Label(element).ink(Ink.PLAIN);
  }

  @Override
  public String toString() {
    StringJoiner file = new StringJoiner("\n", root.startTag() + "\n", "\n</svg>\n");
    elements.forEach(element -> file.add(element.toString()));
    return file.toString();
  }

  private Shape add(Element element, Ink ink) {
    elements.add(element);
    return new Shape(element, ink).hollow();
  }

  private void head(double fromX, double fromY, double x, double y, Ink ink) {
    double angle = Math.atan2(y - fromY, x - fromX);
    double spread = 0.4;
    polygon(
            ink,
            x,
            y,
            x - ARROW_HEAD * Math.cos(angle - spread),
            y - ARROW_HEAD * Math.sin(angle - spread),
            x - ARROW_HEAD * Math.cos(angle + spread),
            y - ARROW_HEAD * Math.sin(angle + spread))
        .solid();
  }

  private static String points(double... xy) {
    if (xy.length % 2 != 0) {
      throw new IllegalArgumentException("each x needs a y, but got " + xy.length + " numbers");
    }
    StringJoiner points = new StringJoiner(" ");
    for (int i = 0; i < xy.length; i += 2) {
      points.add(Element.number(xy[i]) + "," + Element.number(xy[i + 1]));
    }
    return points.toString();
  }
}

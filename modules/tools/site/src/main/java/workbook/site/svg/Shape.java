package workbook.site.svg;

/** A line or outline on a canvas. Each method restyles it and returns it. */
public final class Shape {
  private final Element element;
  private final Ink ink;

  Shape(Element element, Ink ink) {
    this.element = element;
    this.ink = ink;
  }

  /** Dashes the line. */
  public Shape dashed() {
    element.set("stroke-dasharray", "6 5");
    return this;
  }

  /** Sets the width of the line, which starts as 1.5. Zero hides it. */
  public Shape width(double width) {
    element.set("stroke-width", width);
    return this;
  }

  /** Fills the shape with its ink's tint. */
  public Shape tinted() {
    return fill(ink);
  }

  /** Fills the shape with the tint of another ink. */
  public Shape fill(Ink other) {
    element.set("class", ink.stroke() + " " + other.tint());
    return this;
  }

  /** Fills the shape with its ink at full strength. */
  public Shape solid() {
    element.set("class", ink.stroke() + " " + ink.fill());
    return this;
  }

  /** Leaves the inside unpainted. */
  public Shape hollow() {
    element.set("class", ink.stroke());
    return this;
  }

  /** Rounds the corners of a rectangle. */
  public Shape rounded(double radius) {
    element.set("rx", radius);
    return this;
  }
}

package workbook.site.svg;

/** A line of text on a canvas. Each method restyles it and returns it. */
public final class Label {
  private final Element element;

  Label(Element element) {
    this.element = element;
  }

  /** Makes the text start at its x, instead of being centred there. */
  public Label start() {
    return with("text-anchor", "start");
  }

  /** Makes the text end at its x, instead of being centred there. */
  public Label end() {
    return with("text-anchor", "end");
  }

  /** Sets the text in bold. */
  public Label bold() {
    return with("font-weight", "bold");
  }

  /** Sets the text in italics. */
  public Label italic() {
    return with("font-style", "italic");
  }

  /** Sets the text in a fixed-width face. */
  public Label mono() {
    return with("font-family", "ui-monospace,Menlo,Consolas,monospace");
  }

  /** Sets the size of the type, which starts as {@link Svg#FONT_SIZE}. */
  public Label size(double size) {
    return with("font-size", Element.number(size));
  }

  /** Changes the colour. */
  public Label ink(Ink ink) {
    return with("class", ink.fill());
  }

  Label with(String attribute, String value) {
    element.set(attribute, value);
    return this;
  }
}

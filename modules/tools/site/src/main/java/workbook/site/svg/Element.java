package workbook.site.svg;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;

/** One XML element. All text and all numbers of a figure are written here. */
final class Element {
  private final String name;
  private final String content;
  private final Map<String, String> attributes = new LinkedHashMap<>();

  Element(String name) {
    this(name, "");
  }

  Element(String name, String content) {
    this.name = name;
    this.content = content;
  }

  Element set(String attribute, String value) {
    attributes.put(attribute, value);
    return this;
  }

  Element set(String attribute, double value) {
    return set(attribute, number(value));
  }

  /** Rounds to a tenth, which hides last-bit differences between machines. */
  static String number(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("cannot draw at " + value);
    }
    return BigDecimal.valueOf(value)
        .setScale(6, RoundingMode.HALF_UP)
        .setScale(1, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  String startTag() {
    return opening() + ">";
  }

  @Override
  public String toString() {
    return content.isEmpty() ? opening() + "/>" : startTag() + escape(content) + "</" + name + ">";
  }

  private String opening() {
    StringBuilder xml = new StringBuilder("<").append(name);
    attributes.forEach((key, value) -> xml.append(" %s=\"%s\"".formatted(key, escape(value))));
    return xml.toString();
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\p{Cs}\\x{FFFE}\\x{FFFF}]", "�");
  }
}

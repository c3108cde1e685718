package workbook.site.svg;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A named colour: strong for lines and text, tinted for fills, in a light and a dark variant. */
public enum Ink {
  /** The text colour. Its tint is the background. */
  PLAIN("#1f2328", "#ffffff", "#e6edf3", "#161b22"),
  /** For what is secondary. */
  GREY("#656d76", "#eef0f3", "#9da7b3", "#2a313a"),
  /** For rules and grid lines; too pale for text. */
  FAINT("#d0d7de", "#f8f9fb", "#3d444d", "#1c222a"),
  BLUE("#0b62c4", "#dbeafe", "#6cb6ff", "#173356"),
  ORANGE("#b45309", "#ffe8c7", "#f5a94f", "#4a3012"),
  GREEN("#17753a", "#d7f5df", "#63d083", "#153c24"),
  RED("#c62233", "#ffe0e0", "#ff8585", "#501d23"),
  PURPLE("#7b3fd0", "#ece1ff", "#c5a3ff", "#35265a"),
  TEAL("#0b7480", "#d2f3f5", "#55d0db", "#113b41");

  private record Shades(String strong, String tint) {}

  private final String light;
  private final String lightTint;
  private final String dark;
  private final String darkTint;

  Ink(String light, String lightTint, String dark, String darkTint) {
    this.light = light;
    this.lightTint = lightTint;
    this.dark = dark;
    this.darkTint = darkTint;
  }

  String stroke() {
    return className("stroke");
  }

  String fill() {
    return className("fill");
  }

  String tint() {
    return className("tint");
  }

  static String styleSheet() {
    return rules(ink -> new Shades(ink.light, ink.lightTint))
        + "\n@media (prefers-color-scheme:dark){\n"
        + rules(ink -> new Shades(ink.dark, ink.darkTint))
        + "\n}";
  }

  private static String rules(Function<Ink, Shades> scheme) {
    return Arrays.stream(values())
        .map(ink -> ink.rule(scheme.apply(ink)))
        .collect(Collectors.joining("\n"));
  }

  private String rule(Shades shades) {
    return ".%s{stroke:%s}.%s{fill:%s}.%s{fill:%s}"
        .formatted(stroke(), shades.strong(), fill(), shades.strong(), tint(), shades.tint());
  }

  private String className(String use) {
    return name().toLowerCase(Locale.ROOT) + "-" + use;
  }
}

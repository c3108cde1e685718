package inversions;

import java.util.Arrays;
import java.util.List;
import workbook.site.svg.Ink;
import workbook.site.svg.Svg;

/** Two orders of the same items, with a line joining each item to itself. */
record Crossings(String upperName, int[] upper, String lowerName, int[] lower) {
  private static final double TOP = 50;
  private static final double BOTTOM = 170;
  private static final double RADIUS = 18;

  Svg toSvg(String title) {
    Svg svg = new Svg(x(upper.length) - 30, BOTTOM + TOP, title);
    svg.text(14, TOP - RADIUS, upperName).start().ink(Ink.GREY);
    svg.text(14, BOTTOM + RADIUS, lowerName).start().ink(Ink.GREY);
    List<Integer> below = Arrays.stream(lower).boxed().toList();
    int[] place = Arrays.stream(upper).map(below::indexOf).toArray();
    for (int i = 0; i < upper.length; i++) {
      svg.line(x(i), TOP, x(place[i]), BOTTOM, Ink.BLUE);
      item(svg, x(i), TOP - RADIUS, upper[i]);
      item(svg, x(i), BOTTOM + RADIUS, lower[i]);
    }
    for (int j = 0; j < upper.length; j++) {
      for (int i = 0; i < j; i++) {
        if (place[i] > place[j]) {
          double down = (double) (j - i) / (j - i + place[i] - place[j]);
          svg.circle(x(i + down * (place[i] - i)), TOP + down * (BOTTOM - TOP), 5, Ink.ORANGE)
              .solid();
        }
      }
    }
    return svg;
  }

  private static void item(Svg svg, double x, double y, int name) {
    svg.circle(x, y, RADIUS, Ink.BLUE);
    svg.text(x, y, "" + name);
  }

  private static double x(double position) {
    return 110 + 70 * position;
  }
}

package workbook.site.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class SvgTest {
  private final Svg svg = new Svg(100, 100, "a < b");

  @Test
  void textStaysText() {
    svg.text(0, 0, "<b>\"x\" & y</b> ]]> 😀");
    assertEquals(List.of("<b>\"x\" & y</b> ]]> 😀"), Drawn.from(svg).texts());
    assertEquals("a < b", Drawn.from(svg).all("title").get(0).getTextContent());
  }

  @Test
  void charactersThatXmlForbidsAreReplaced() {
    svg.text(0, 0, "a\0b" + Character.MIN_HIGH_SURROGATE);
    assertEquals(List.of("a�b�"), Drawn.from(svg).texts());
  }

  @Test
  void lastBitsDoNotChangeTheFile() {
    svg.line(Math.nextDown(0.25), Math.nextUp(0.25), -0.01, 1e7, Ink.RED);
    assertEquals(
        "0.3,0.3 0,10000000", Drawn.from(svg).all("polyline").get(0).getAttribute("points"));
  }

  @Test
  void impossiblePointsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> svg.circle(Double.NaN, 0, 1, Ink.RED));
    assertThrows(IllegalArgumentException.class, () -> svg.polyline(Ink.RED, 1, 2, 3));
  }

  @Test
  void aGridArrowStopsShortOfBothCentres() {
    new Grid(svg, 0, 0, 50, 50).arrow(0, 0, 0, 1, Ink.RED);
    assertEquals("39,25 61,25", Drawn.from(svg).all("polyline").get(0).getAttribute("points"));
  }
}

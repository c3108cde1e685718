package workbook.site.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static workbook.site.svg.Drawn.number;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class TreeDrawingTest {
  @Test
  void boxesStayOnTheCanvasAndApart() {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      Tree tree = randomTree(random, 4);
      assertTidy(TreeDrawing.downwards(tree));
      assertTidy(TreeDrawing.rightwards(tree));
    }
  }

  @Test
  void aParentIsCentredOnItsChildren() {
    Tree tree = Tree.of("p", Ink.BLUE, Tree.of("a wide child", Ink.RED), Tree.of("c", Ink.RED));
    List<Element> labels = Drawn.from(TreeDrawing.downwards(tree).toSvg("")).all("text");
    double middle = (number(labels.get(0), "x") + number(labels.get(1), "x")) / 2;
    assertEquals(middle, number(labels.get(2), "x"), 0.1);
  }

  private static void assertTidy(TreeDrawing drawing) {
    List<Rectangle2D> boxes =
        Drawn.from(drawing.toSvg("")).all("rect").stream().map(TreeDrawingTest::box).toList();
    Rectangle2D canvas = boxes.get(0);
    for (int i = 1; i < boxes.size(); i++) {
      assertTrue(canvas.contains(boxes.get(i)));
      assertFalse(boxes.subList(1, i).stream().anyMatch(boxes.get(i)::intersects));
    }
  }

  private static Rectangle2D box(Element rect) {
    return new Rectangle2D.Double(
        number(rect, "x"), number(rect, "y"), number(rect, "width"), number(rect, "height"));
  }

  private static Tree randomTree(Random random, int depth) {
    String label = ("x".repeat(random.nextInt(9)) + "\n").repeat(1 + random.nextInt(2));
    int children = depth == 0 ? 0 : random.nextInt(4);
    return new Tree(
        label,
        Ink.BLUE,
        Stream.generate(() -> randomTree(random, depth - 1)).limit(children).toList());
  }
}

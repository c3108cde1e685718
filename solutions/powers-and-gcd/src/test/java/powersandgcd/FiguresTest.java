package powersandgcd;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import workbook.authoring.Figures;
import workbook.site.svg.Ink;
import workbook.site.svg.Svg;
import workbook.site.svg.Tree;
import workbook.site.svg.TreeDrawing;

class FiguresTest {
  private final Figures figures = Figures.of("powers-and-gcd");

  @Test
  void binaryChain() {
    long[] chain = new BinaryChain().chain(23);
    Svg svg = new Svg(510, 150, "The binary chain for 23");
    for (int i = 1; i < chain.length; i++) {
      double x = 30 + 64.0 * i;
      boolean doubles = chain[i] == 2 * chain[i - 1];
      Ink ink = doubles ? Ink.BLUE : Ink.ORANGE;
      svg.arrow(x - 47, 50, x - 19, 50, ink);
      svg.text(x - 32, 22, doubles ? "×2" : "+1").ink(ink);
      if (!doubles) {
        svg.curvedArrow(36, 66, (30 + x) / 2, 85 + 17.0 * i, x - 8, 68, ink);
      }
    }
    for (int i = 0; i < chain.length; i++) {
      svg.circle(30 + 64.0 * i, 50, 17, Ink.GREY);
      svg.text(30 + 64.0 * i, 50, Long.toString(chain[i]));
    }
    figures.assertCurrent("binary-23", svg);
  }

  @Test
  void powerTree() {
    int[] parents = new PowerTree().parents(64);
    TreeDrawing drawing = TreeDrawing.downwards(subtree(1, 6, parents));
    Svg svg = new Svg(drawing.width() + 80, drawing.height() + 50, "The power tree to level 6");
    svg.text(30, 18, "level").ink(Ink.GREY);
    for (int level = 0; level <= 6; level++) {
      svg.text(30, 36 + drawing.level(level), Integer.toString(level)).ink(Ink.GREY);
    }
    drawing.drawOn(svg, 64, 36);
    figures.assertCurrent("power-tree", svg);
  }

  private static Tree subtree(int node, int levels, int[] parents) {
    List<Tree> children =
        IntStream.range(2, parents.length)
            .filter(k -> levels > 0 && parents[k] == node)
            .mapToObj(k -> subtree(k, levels - 1, parents))
            .toList();
    boolean marked = node == 23 || children.stream().anyMatch(child -> child.ink() == Ink.ORANGE);
    return new Tree(Integer.toString(node), marked ? Ink.ORANGE : Ink.BLUE, children);
  }

  @Test
  void search() {
    List<List<Long>> calls = new ArrayList<>();
    new PlainSearch(15, 3, beginning -> calls.add(List.copyOf(beginning))).completes(5);
    Tree tree = searchTree(calls.get(0), calls);
    figures.assertCurrent("search-15", TreeDrawing.downwards(tree).toSvg("The search for 15"));
  }

  private static Tree searchTree(List<Long> call, List<List<Long>> calls) {
    int size = call.size();
    long last = call.get(size - 1);
    boolean succeeds = calls.get(calls.size() - 1).subList(0, size).equals(call);
    if (size == 5) {
      String label = last + (succeeds ? "\nhas " : "\nno ") + (15 - last);
      return Tree.of(label, succeeds ? Ink.GREEN : Ink.RED);
    }
    List<Tree> children =
        calls.stream()
            .filter(next -> next.size() == size + 1 && next.subList(0, size).equals(call))
            .map(next -> searchTree(next, calls))
            .toList();
    return new Tree(Long.toString(last), succeeds ? Ink.GREEN : Ink.GREY, children);
  }

  @Test
  void euclid() {
    double scale = 0.22;
    Svg svg = new Svg(510, 380, "Euclid's algorithm as squares cut from a rectangle");
    List<Ink> inks = List.of(Ink.BLUE, Ink.ORANGE, Ink.GREEN, Ink.RED);
    List<List<Long>> rounds = GcdChapterTest.divisions(1980, 1512);
    double x = 16;
    double y = 16;
    for (int round = 0; round < rounds.size(); round++) {
      long side = rounds.get(round).get(1);
      double size = scale * side;
      for (long copy = 0; copy < rounds.get(round).get(0) / side; copy++) {
        svg.rect(x, y, size, size, inks.get(round)).width(1);
        if (size > Svg.widthOf(Long.toString(side))) {
          svg.text(x + size / 2, y + size / 2, Long.toString(side));
        } else if (copy == 0) {
          // Too small to hold a label: write it outside the rectangle.
          boolean inRow = round % 2 == 0;
          svg.text(x + (inRow ? 48 : 26), y + (inRow ? 38 : 12), Long.toString(side))
              .ink(inks.get(round));
        }
        x += round % 2 == 0 ? size : 0;
        y += round % 2 == 0 ? 0 : size;
      }
    }
    figures.assertCurrent("euclid", svg);
  }
}

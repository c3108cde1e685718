package multiplication;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import workbook.authoring.Figures;
import workbook.multiplication.Natural;
import workbook.multiplication.RecursiveSquarer;
import workbook.site.svg.Grid;
import workbook.site.svg.Ink;
import workbook.site.svg.Svg;
import workbook.site.svg.Tree;
import workbook.site.svg.TreeDrawing;

/** Draws the figures of the squaring chapters from runs of the reference answers. */
class SquaringFiguresTest {
  private static final int CELLS = 8;

  private final Figures figures = Figures.of("multiplication");

  @Test
  void smallTree() {
    Tree tree = boxes(SquaringTree.of(new SquareByDifferences(), "3163"), Ink.GREY, false);
    figures.assertCurrent(
        "squaring-3163", TreeDrawing.downwards(tree).toSvg("The calls that square 3163"));
  }

  @Test
  void plainAndCombinedTrees() {
    figures.assertCurrent("squaring-plain", tallTree("Plain", new SquareByDifferences()));
    figures.assertCurrent("squaring-combined", tallTree("Combined", new SquareCombined()));
  }

  @Test
  void strippedTree() {
    RecursiveSquarer combined = new SquareCombined();
    SquaringTree kept = SquaringTree.of(combined, "101131100131");
    SquaringTree stripped = SquaringTree.of(SquaringTree.strippingZeros(combined), "101131100131");
    TreeDrawing left = TreeDrawing.downwards(boxes(kept, Ink.GREY, true));
    TreeDrawing right = TreeDrawing.downwards(boxes(stripped, Ink.GREY, true));
    double rightEdge = left.width() + 60;
    Svg svg = new Svg(rightEdge + right.width() + 30, left.height() + 60, "Stripping zeros");
    left.drawOn(svg, 15, 45);
    right.drawOn(svg, rightEdge, 45);
    svg.text(15 + left.width() / 2, 22, "Combined: " + kept.calls() + " calls").bold();
    svg.text(rightEdge + right.width() / 2, 22, "Stripped: " + stripped.calls() + " calls").bold();
    figures.assertCurrent("squaring-stripped", svg);
  }

  @Test
  void cellsOfTheResult() {
    Svg svg = new Svg(470, 215, "Squaring 3163 in place");
    Grid grid = new Grid(svg, 135, 40, 40, 36);
    for (int cell = 0; cell < CELLS; cell++) {
      grid.columnHeader(CELLS - 1 - cell, String.valueOf(cell));
    }
    grid.rowHeader(-1, "cell");
    grid.rowHeader(0, "31² and 63²");
    drawCells(grid, 0, 4, squareInPlace("31"), Ink.BLUE);
    drawCells(grid, 0, 0, squareInPlace("63"), Ink.GREEN);
    grid.rowHeader(1, "+ middle term");
    drawCells(grid, 1, 2, Natural.parse("31").times(2 * 63).toDigits(), Ink.ORANGE);
    svg.arrow(grid.x(2), grid.y(2), grid.x(0), grid.y(2), Ink.RED);
    svg.text(grid.x(4.3), grid.y(2), "the carry runs on").ink(Ink.RED);
    grid.rowHeader(3, "3163²");
    drawCells(grid, 3, 0, squareInPlace("3163"), Ink.GREY);
    figures.assertCurrent("squaring-in-place", svg);
  }

  private static void drawCells(Grid grid, int row, int firstCell, int[] digits, Ink ink) {
    for (int i = 0; i < digits.length; i++) {
      grid.cell(row, CELLS - 1 - firstCell - i, String.valueOf(digits[i]), ink);
    }
  }

  private static int[] squareInPlace(String number) {
    int[] result = new int[2 * number.length()];
    new SquareInPlace().square(Natural.parse(number).toDigits(), result);
    return result;
  }

  private static Svg tallTree(String name, RecursiveSquarer method) {
    SquaringTree calls = SquaringTree.of(method, "123456789");
    boolean balanced = method instanceof SquareCombined;
    TreeDrawing drawing = TreeDrawing.rightwards(boxes(calls, Ink.GREY, balanced));
    String title = name + ": " + calls.calls() + " calls";
    Svg svg = new Svg(drawing.width() + 24, drawing.height() + 24, title);
    drawing.drawOn(svg, 12, 12);
    svg.text(12, 24, title).start().bold();
    return svg;
  }

  /** Colours each call by its part. The reference answers always square the high part first. */
  private static Tree boxes(SquaringTree call, Ink ink, boolean balanced) {
    List<Tree> children = new ArrayList<>();
    for (SquaringTree child : call.children()) {
      Ink part = children.isEmpty() ? Ink.BLUE : lowOrDifference(call, child, children, balanced);
      children.add(boxes(child, part, balanced));
    }
    return new Tree(call.argument().toString(), ink, children);
  }

  private static Ink lowOrDifference(
      SquaringTree call, SquaringTree child, List<Tree> earlier, boolean balanced) {
    Natural a = call.argument();
    boolean peeled = balanced && a.length() % 2 == 1;
    SquareSplit split = peeled ? SquareSplit.afterFirstDigit(a) : SquareSplit.inHalf(a);
    boolean lowDrawn = earlier.stream().anyMatch(tree -> tree.ink() == Ink.GREEN);
    return !lowDrawn && child.argument().equals(split.low()) ? Ink.GREEN : Ink.ORANGE;
  }
}

package inversions;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import workbook.authoring.Chapter;
import workbook.authoring.Figures;
import workbook.site.svg.Grid;
import workbook.site.svg.Ink;
import workbook.site.svg.Svg;
import workbook.site.svg.Tree;
import workbook.site.svg.TreeDrawing;

class CountingInversionsChapterTest {
  private static final int[] FILMS = {2, 4, 1, 3, 5};
  private static final int[] FIRST_HALF = {7, 2, 9, 4};
  private static final int[] SECOND_HALF = {5, 1, 8, 4};
  private static final int[] WHOLE =
      IntStream.concat(Arrays.stream(FIRST_HALF), Arrays.stream(SECOND_HALF)).toArray();

  private final Chapter chapter = Chapter.of("inversions", "01-counting-inversions.md");
  private final Figures figures = Figures.of("inversions");

  @Test
  void workedCounts() {
    chapter.assertShows("2, 4, 1, 3, 5 has %d inversions", count(FILMS));
    chapter.assertShows("1, 3, 2 has %d inversion", count(1, 3, 2));
    chapter.assertShows(
        "has %d + %d + %d = %d inversions",
        count(FIRST_HALF), count(SECOND_HALF), across(FIRST_HALF, SECOND_HALF), count(WHOLE));
  }

  @Test
  void workedMerge() {
    for (int right : SECOND_HALF) {
      int[] waiting = Arrays.stream(FIRST_HALF).filter(left -> left > right).sorted().toArray();
      chapter.assertRow(right, spaced(waiting), across(FIRST_HALF, right));
    }
    chapter.assertShows("makes %d crossing pairs", across(FIRST_HALF, SECOND_HALF));
  }

  @Test
  void anIntCountOverflows() {
    long inversions = count(IntStream.range(0, 65_537).map(i -> -i).toArray());
    assertTrue(inversions > Integer.MAX_VALUE);
    chapter.assertShows("65,537 values in decreasing order already have %d", inversions);
  }

  @Test
  void crossingsFigure() {
    Crossings crossings = new Crossings("array", FILMS, "sorted", sorted(FILMS));
    figures.assertCurrent("crossings", crossings.toSvg("Inversions as crossings"));
  }

  @Test
  void mergeFigure() {
    int[] left = sorted(FIRST_HALF);
    int[] right = sorted(SECOND_HALF);
    int[] merged = new int[WHOLE.length];
    long crossings = new MergeAndCount().merge(left, right, merged);
    Svg svg = new Svg(500, 380, "Merging and counting");
    svg.text(70, 22, "left").ink(Ink.GREY);
    svg.text(194, 22, "right").ink(Ink.GREY);
    svg.text(272, 22, "output").start().ink(Ink.GREY);
    svg.text(462, 22, "adds").ink(Ink.GREY);
    long total = 0;
    for (int k = 0, i = 0; k < merged.length; k++) {
      boolean fromLeft = i < left.length && left[i] == merged[k];
      Grid lefts = new Grid(svg, 14, 40 + 38 * k, 28, 28);
      Grid rights = new Grid(svg, 138, 40 + 38 * k, 28, 28);
      drawWaiting(lefts, left, i, fromLeft ? Ink.PLAIN : Ink.ORANGE);
      drawWaiting(rights, right, k - i, Ink.PLAIN);
      svg.text(272, lefts.y(0), spaced(Arrays.copyOf(merged, k + 1))).start();
      if (fromLeft) {
        lefts.outline(0, i++, 1, 1, Ink.BLUE).width(2.5);
      } else {
        rights.outline(0, k - i, 1, 1, Ink.BLUE).width(2.5);
        svg.text(474, lefts.y(0), "+" + (left.length - i)).end().ink(Ink.ORANGE).bold();
        total += left.length - i;
      }
    }
    assertEquals(crossings, total);
    svg.line(444, 342, 480, 342, Ink.GREY);
    svg.text(474, 360, "" + total).end().bold();
    figures.assertCurrent("merge-and-count", svg);
  }

  @Test
  void callsFigure() {
    figures.assertCurrent(
        "sort-and-count", TreeDrawing.downwards(calls(WHOLE)).toSvg("The calls of sortAndCount"));
  }

  private static void drawWaiting(Grid grid, int[] values, int front, Ink fill) {
    for (int i = 0; i < values.length; i++) {
      grid.cell(0, i, i < front ? "" : "" + values[i], i < front ? Ink.PLAIN : fill);
    }
  }

  private static Tree calls(int[] values) {
    if (values.length == 1) {
      return Tree.of(spaced(values), Ink.GREY);
    }
    int[] left = Arrays.copyOfRange(values, 0, values.length / 2);
    int[] right = Arrays.copyOfRange(values, values.length / 2, values.length);
    String sum =
        count(left) + "+" + count(right) + "+" + across(left, right) + " = " + count(values);
    return Tree.of(spaced(values) + "\n" + sum, Ink.BLUE, calls(left), calls(right));
  }

  private static long count(int... values) {
    return new CountInversions().count(values);
  }

  private static long across(int[] left, int... right) {
    return new MergeAndCount()
        .merge(sorted(left), sorted(right), new int[left.length + right.length]);
  }

  private static int[] sorted(int[] values) {
    return Arrays.stream(values).sorted().toArray();
  }

  private static String spaced(int[] values) {
    return Arrays.stream(values).mapToObj(Integer::toString).collect(joining(" "));
  }
}

package recurrences;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import workbook.authoring.Chapter;
import workbook.authoring.Figures;
import workbook.site.svg.Ink;
import workbook.site.svg.Svg;
import workbook.site.svg.Tree;
import workbook.site.svg.TreeDrawing;

class MergeSortChapterTest {
  private static final String EN_SPACE = "\u2002";
  private static final int[] VALUES = {5, 2, 7, 4, 8, 1, 6, 3};

  private final Chapter chapter = Chapter.of("recurrences", "03-merge-sort.md");
  private final Figures figures = Figures.of("recurrences");
  private final MergeSort sorter = new MergeSort();

  @Test
  void workedMerge() {
    int[] left = sorter.sort(Arrays.copyOfRange(VALUES, 0, 4));
    int[] right = sorter.sort(Arrays.copyOfRange(VALUES, 4, 8));
    for (int taken : sorter.sort(VALUES)) {
      chapter.assertRow(from(taken, left), from(taken, right), taken);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 1_000, 1_000_000})
  void comparisons(int n) {
    chapter.assertRow(n, (long) n * (n - 1) / 2, mostComparisons(n));
  }

  @Test
  void callsFigure() {
    figures.assertCurrent(
        "merge-sort", TreeDrawing.downwards(calls(VALUES)).toSvg("The calls of merge sort"));
  }

  @Test
  void recursionTreeFigure() {
    int n = VALUES.length;
    TreeDrawing tree = TreeDrawing.downwards(work(n));
    Svg svg = new Svg(440, tree.height() + 92, "The recursion tree of merge sort");
    tree.drawOn(svg, 80, 44);
    svg.text(36, 22, "level").ink(Ink.GREY);
    svg.text(370, 22, "work").ink(Ink.GREY);
    int total = 0;
    for (int level = 0, calls = 1; calls <= n; level++, calls *= 2) {
      svg.text(36, 44 + tree.level(level), "" + level);
      svg.text(410, 44 + tree.level(level), calls + " × " + n / calls + " = " + n).end();
      total += calls * (n / calls);
    }
    svg.line(326, tree.height() + 52, 412, tree.height() + 52, Ink.GREY);
    svg.text(410, tree.height() + 70, "" + total).end().bold();
    figures.assertCurrent("recursion-tree", svg);
  }

  private Tree calls(int[] values) {
    int n = values.length;
    String label = spaced(values) + "\n" + spaced(sorter.sort(values));
    if (n == 1) {
      return Tree.of(label, Ink.GREY);
    }
    return Tree.of(
        label,
        Ink.BLUE,
        calls(Arrays.copyOfRange(values, 0, n / 2)),
        calls(Arrays.copyOfRange(values, n / 2, n)));
  }

  private static Tree work(int n) {
    return n == 1
        ? Tree.of("1", Ink.GREY)
        : Tree.of("" + n, Ink.BLUE, work(n / 2), work(n - n / 2));
  }

  private static long mostComparisons(int n) {
    return n <= 1 ? 0 : mostComparisons(n / 2) + mostComparisons(n - n / 2) + n - 1;
  }

  private static String from(int least, int[] values) {
    return spaced(Arrays.stream(values).filter(value -> value >= least).toArray());
  }

  static String spaced(int[] values) {
    return Arrays.stream(values).mapToObj(Integer::toString).collect(joining(EN_SPACE));
  }
}

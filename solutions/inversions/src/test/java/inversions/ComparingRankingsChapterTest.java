package inversions;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import workbook.authoring.Chapter;
import workbook.authoring.Figures;
import workbook.site.svg.Grid;
import workbook.site.svg.Ink;
import workbook.site.svg.Svg;

class ComparingRankingsChapterTest {
  private static final int[] FIRST = {30, 10, 50, 20, 40};
  private static final int[] SECOND = {10, 20, 30, 50, 40};
  private static final int[] X = {1, 2, 2, 2, 3, 4};
  private static final int[] Y = {2, 1, 3, 3, 2, 5};

  private final Chapter chapter = Chapter.of("inversions", "02-comparing-rankings.md");
  private final Figures figures = Figures.of("inversions");

  @Test
  void workedTau() {
    List<Integer> first = Arrays.stream(FIRST).boxed().toList();
    int[] renamed = Arrays.stream(SECOND).map(item -> first.indexOf(item) + 1).toArray();
    assertRow("First ranking", FIRST);
    assertRow("Second ranking", SECOND);
    assertRow("Second, renamed", renamed);
    long s = new CountInversions().count(renamed);
    chapter.assertShows(
        "s = %d, and \\tau = 1 - %d/20 = %.1f", s, 4 * s, new KendallTau().tau(FIRST, SECOND));
  }

  @Test
  void workedTauB() {
    assertRow("x", X);
    assertRow("y", Y);
    long tiedInX = pairs((i, j) -> X[i] == X[j]);
    long tiedInY = pairs((i, j) -> Y[i] == Y[j]);
    long tiedInBoth = pairs((i, j) -> X[i] == X[j] && Y[i] == Y[j]);
    long discordant = pairs((i, j) -> agreement(i, j) < 0);
    long concordant = pairs((i, j) -> agreement(i, j) > 0);
    assertEquals(discordant, new CountInversions().count(Y));
    chapter.assertShows("so D = " + discordant);
    chapter.assertShows("so T_x = " + tiedInX);
    chapter.assertShows("so T_y = " + tiedInY);
    chapter.assertShows("so T_{xy} = " + tiedInBoth);
    chapter.assertShows(
        "C = 15 - (%d + %d - %d) - %d = %d", tiedInX, tiedInY, tiedInBoth, discordant, concordant);
    chapter.assertShows(
        "%d/\\sqrt{%d \\cdot %d} \\approx %.4f",
        concordant - discordant,
        15 - tiedInX,
        15 - tiedInY,
        new KendallTauB().tauB(scores(X), scores(Y)));
  }

  @Test
  void whereProductsOverflow() {
    chapter.assertShows("outgrows an int at n = " + firstWithPairsAbove(Integer.MAX_VALUE / 2.0));
    chapter.assertShows("a long at n = " + firstWithPairsAbove(Math.sqrt(Long.MAX_VALUE)));
  }

  @Test
  void theTwoZerosTie() {
    assertEquals(1, new KendallTauB().tauB(new double[] {0.0, -0.0, 1}, new double[] {2, 2, 3}));
  }

  @Test
  void rankingsFigure() {
    Crossings crossings = new Crossings("second", SECOND, "first", FIRST);
    figures.assertCurrent("rankings", crossings.toSvg("Discordant pairs as crossings"));
  }

  @Test
  void tiedScoresFigure() {
    Svg svg = new Svg(380, 300, "Six items with tied scores");
    Grid grid = new Grid(svg, 54, 8, 78, 46);
    for (int x = 1; x <= 4; x++) {
      svg.line(grid.x(x - 1), grid.y(-0.3), grid.x(x - 1), grid.y(4.5), Ink.FAINT).width(1);
      svg.text(grid.x(x - 1), grid.y(4.9), "" + x).ink(Ink.GREY);
    }
    for (int y = 1; y <= 5; y++) {
      svg.line(grid.x(-0.5), grid.y(5 - y), grid.x(3.3), grid.y(5 - y), Ink.FAINT).width(1);
      grid.rowHeader(5 - y, "" + y);
    }
    svg.text(grid.x(1.5), grid.y(5.4), "x").italic();
    svg.text(16, grid.y(2), "y").italic();
    for (int j = 0; j < X.length; j++) {
      for (int i = 0; i < j; i++) {
        if (agreement(i, j) < 0) {
          svg.line(
                  grid.x(X[i] - 1),
                  grid.y(5 - Y[i]),
                  grid.x(X[j] - 1),
                  grid.y(5 - Y[j]),
                  Ink.ORANGE)
              .width(2.5);
        }
      }
    }
    for (int i = 0; i < X.length; i++) {
      svg.circle(grid.x(X[i] - 1), grid.y(5 - Y[i]), 17, Ink.BLUE);
      svg.text(grid.x(X[i] - 1), grid.y(5 - Y[i]), itemsAt(X[i], Y[i])).italic();
    }
    figures.assertCurrent("tied-scores", svg);
  }

  private void assertRow(String heading, int[] cells) {
    chapter.assertRow(
        Stream.<Object>concat(Stream.of(heading), Arrays.stream(cells).boxed()).toList());
  }

  private static String itemsAt(int x, int y) {
    return IntStream.range(0, X.length)
        .filter(i -> X[i] == x && Y[i] == y)
        .mapToObj(i -> Character.toString('a' + i))
        .collect(joining(","));
  }

  private static int agreement(int i, int j) {
    return (X[i] - X[j]) * (Y[i] - Y[j]);
  }

  private static long pairs(BiPredicate<Integer, Integer> test) {
    return IntStream.range(0, X.length)
        .mapToLong(j -> IntStream.range(0, j).filter(i -> test.test(i, j)).count())
        .sum();
  }

  private static long firstWithPairsAbove(double limit) {
    return LongStream.iterate(2, n -> n + 1)
        .filter(n -> n * (n - 1) / 2 > limit)
        .findFirst()
        .orElseThrow();
  }

  private static double[] scores(int[] values) {
    return Arrays.stream(values).asDoubleStream().toArray();
  }
}

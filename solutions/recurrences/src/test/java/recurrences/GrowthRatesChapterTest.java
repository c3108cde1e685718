package recurrences;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import workbook.authoring.Chapter;
import workbook.authoring.Figures;
import workbook.site.svg.Axis;
import workbook.site.svg.Ink;
import workbook.site.svg.Plot;
import workbook.site.svg.Series;
import workbook.site.svg.Svg;

class GrowthRatesChapterTest {
  private final Chapter chapter = Chapter.of("recurrences", "02-growth-rates.md");
  private final Figures figures = Figures.of("recurrences");

  @Test
  void theSmallerExponentWinsInTheEnd() {
    chapter.assertShows("wins from n = %d on", crossover());
    for (int n : List.of(100, crossover() - 1, crossover(), 1_000_000)) {
      String ratio = String.format(Locale.ROOT, "%.1f", quadratic(n) / gentler(n));
      chapter.assertRow(n, Math.round(quadratic(n)), Math.round(gentler(n)), ratio);
    }
  }

  @Test
  void largestInputsWithinABillionSteps() {
    chapter.assertRow("n", "linear", largest(n -> n));
    chapter.assertRow("n \\log_2 n", "", largest(n -> n * log2(n)));
    chapter.assertRow("n^2", "quadratic", largest(n -> n * n));
    chapter.assertRow("n^3", "cubic", largest(n -> n * n * n));
    chapter.assertRow("2^n", "exponential", largest(n -> Math.pow(2, n)));
  }

  @Test
  void incomparableFunctions() {
    chapter.assertRow(leadingAt("f(n)", 0));
    chapter.assertRow(leadingAt("g(n)", 1));
  }

  @Test
  void crossoverFigure() {
    double[] ends = {10, 1e6};
    Plot plot =
        new Plot(
            Axis.log("n"),
            Axis.log("steps"),
            List.of(
                Series.function("5 n²", Ink.ORANGE, ends, GrowthRatesChapterTest::quadratic),
                Series.function("100 n¹˙⁶", Ink.BLUE, ends, GrowthRatesChapterTest::gentler)));
    Svg svg = plot.toSvg("Where the smaller exponent starts to win");
    double x = plot.x(crossover());
    double y = plot.y(quadratic(crossover()));
    svg.circle(x, y, 4, Ink.PLAIN).solid();
    svg.text(x + 8, y + 18, "n = " + crossover()).start();
    figures.assertCurrent("crossover", svg);
  }

  @Test
  void growthRatesFigure() {
    List<Series> series =
        List.of(
            graph("2ⁿ", Ink.RED, n -> Math.pow(2, n)),
            graph("n³", Ink.PURPLE, n -> n * n * n).dashed(),
            graph("n²", Ink.ORANGE, n -> n * n),
            graph("n log₂ n", Ink.GREEN, n -> n * log2(n)).dashed(),
            graph("n", Ink.BLUE, n -> n),
            graph("log₂ n", Ink.GREY, GrowthRatesChapterTest::log2).dashed());
    Plot plot = new Plot(Axis.log("n"), Axis.log("steps"), series);
    figures.assertCurrent("growth-rates", plot.toSvg("Six growth rates"));
  }

  /** Samples a function from n = 2 until n reaches a thousand or the value a billion. */
  private static Series graph(String name, Ink ink, DoubleUnaryOperator f) {
    double end = Math.min(1000, largest(f));
    double[] xs =
        IntStream.rangeClosed(0, 40).mapToDouble(i -> 2 * Math.pow(end / 2, i / 40.0)).toArray();
    return Series.function(name, ink, xs, f);
  }

  private static List<String> leadingAt(String name, int parity) {
    Stream<String> values =
        IntStream.rangeClosed(2, 6)
            .mapToObj(n -> "" + (long) Math.pow(n, n % 2 == parity ? n + 1 : n));
    return Stream.concat(Stream.of(name), values).toList();
  }

  private static long largest(DoubleUnaryOperator steps) {
    long n = 0;
    for (long stride = 1L << 30; stride > 0; stride /= 2) {
      if (steps.applyAsDouble(n + stride) <= 1e9) {
        n += stride;
      }
    }
    return n;
  }

  private static int crossover() {
    return IntStream.iterate(1, n -> n + 1)
        .filter(n -> gentler(n) < quadratic(n))
        .findFirst()
        .orElseThrow();
  }

  private static double quadratic(double n) {
    return 5 * n * n;
  }

  private static double gentler(double n) {
    return 100 * Math.pow(n, 1.6);
  }

  private static double log2(double n) {
    return Math.log(n) / Math.log(2);
  }
}

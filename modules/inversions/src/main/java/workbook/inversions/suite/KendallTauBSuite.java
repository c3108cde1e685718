package workbook.inversions.suite;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.junit.jupiter.api.Test;
import workbook.harness.Check;
import workbook.harness.Cost;
import workbook.harness.Statement;
import workbook.harness.Suite;
import workbook.harness.cost.Bound;
import workbook.inversions.ScoreCorrelation;

/** States and grades kendall-tau-b. */
@Statement(
    id = "kendall-tau-b",
    title = "Kendall's tau-b, with ties",
    chapter = "02-comparing-rankings.md",
    bound = "O(n log n) steps",
    challenge = true,
    task =
        """
        Item i has the scores `x[i]` and `y[i]`, which are finite and may tie with those of other
        items. Of the N pairs of items, let C be concordant (x and y put them in the same order),
        D discordant (in opposite orders), Tx tied in x and Ty tied in y.

        Return (C - D) / sqrt((N - Tx)(N - Ty)), right to 9 decimal places. That is NaN if either
        array has fewer than two different values. Leave the arrays as they are.

        Throw `IllegalArgumentException` if the arrays differ in length.

        Example: 1, 2, 2, 2, 3, 4 and 2, 1, 3, 3, 2, 5 give 5 / sqrt(12 * 13), about 0.4003.
        """,
    hints = {
      "In which order should the items stand, so that the discordant pairs are the inversions of"
          + " their y scores? Take care over items that tie in x.",
      "Sort by x and then by y. Ties are then runs of neighbours, and a run of t items holds"
          + " t(t - 1)/2 pairs. The concordant pairs are those that are left.",
      "After that sort, count Tx and the pairs Txy that tie in both. Merge sort the y scores to get"
          + " D, and count Ty in the result. Then C = N - Tx - Ty + Txy - D. Count in longs, and"
          + " multiply under the root in doubles."
    })
public class KendallTauBSuite extends Suite<ScoreCorrelation> {
  private static final double TOLERANCE = 1e-9;
  private static final int CEILING = 1_000;

  record Item(double x, double y) {}

  @Test
  @Check(name = "worked examples and edge cases", points = 2)
  void examples() {
    tauB(new double[] {1, 2, 2, 2, 3, 4}, new double[] {2, 1, 3, 3, 2, 5}, 5 / Math.sqrt(12 * 13));
    tauB(new double[] {1, 1, 2}, new double[] {1, 1, 2}, 1);
    tauB(new double[] {-0.5, 0.25, 0.5}, new double[] {3, 2, 1}, -1);
    tauB(new double[] {1, 1 + 1e-12}, new double[] {-1e300, 1e300}, 1);
    tauB(new double[] {-1e300, 1e300}, new double[] {1 + 1e-12, 1}, -1);
    tauB(new double[] {1, 2, 3}, new double[] {7, 7, 7}, Double.NaN);
    tauB(new double[] {1}, new double[] {1}, Double.NaN);
    tauB(new double[] {}, new double[] {}, Double.NaN);
    refuses(IllegalArgumentException.class, () -> answer().tauB(new double[2], new double[3]));
    refuses(IllegalArgumentException.class, () -> answer().tauB(new double[3], new double[2]));
  }

  @Property
  @Check(name = "agrees with Commons Math", points = 4)
  void agreesWithLibrary(@ForAll("items") List<Item> items) {
    compare(items.size(), i -> items.get(i).x(), i -> items.get(i).y());
  }

  @Test
  @Cost(name = "grows like n log n", points = 4)
  void cost() {
    steps(Bound.N_LOG_N)
        .sizes(1_024, 8_192)
        .ceiling(CEILING)
        .on("opposite scores", (n, random) -> compare(n, i -> i, i -> n - i))
        .on("two x scores", (n, random) -> compare(n, i -> i % 2, i -> n - i))
        .on("scores of 1 to 5", (n, random) -> compare(n, stars(random), stars(random)))
        .on(
            "random scores",
            (n, random) -> compare(n, i -> random.nextDouble(), i -> random.nextDouble()))
        .on("long runs of ties", (n, random) -> halfTied(n))
        .verify();
    steps(Bound.N_LOG_N)
        .sizes(Order.PAST_INT, Order.PAST_INT)
        .ceiling(CEILING)
        .ceilingOnly()
        .on("more pairs than an int holds", (n, random) -> halfTied(n))
        .verify();
  }

  /** Short lists, in which either score may be full of ties. */
  @Provide
  Arbitrary<List<Item>> items() {
    Arbitrary<Double> few = Arbitraries.integers().between(0, 3).map(Integer::doubleValue);
    Arbitrary<Double> many = Arbitraries.integers().between(-400, 400).map(i -> i / 4.0);
    Arbitrary<Double> any = Arbitraries.oneOf(few, many);
    return Arbitraries.oneOf(
        Combinators.combine(few, few).as(Item::new).list().ofMinSize(2).ofMaxSize(20),
        Combinators.combine(any, any).as(Item::new).list().ofMinSize(2).ofMaxSize(60));
  }

  /** The first half ties in x and the second in y. Every pair across the middle is discordant. */
  private void halfTied(int n) {
    int half = n / 2;
    double[] x = IntStream.range(0, n).mapToDouble(i -> Math.max(i, half - 1)).toArray();
    double[] y = IntStream.range(0, n).mapToDouble(i -> n - Math.min(i, half)).toArray();
    double untied = (n * (n - 1.0) - half * (half - 1.0)) / 2;
    tauB(x, y, -1.0 * half * half / untied);
  }

  private void compare(int n, IntToDoubleFunction xOf, IntToDoubleFunction yOf) {
    double[] x = IntStream.range(0, n).mapToDouble(xOf).toArray();
    double[] y = IntStream.range(0, n).mapToDouble(yOf).toArray();
    tauB(x, y, new KendallsCorrelation().correlation(x, y));
  }

  private void tauB(double[] x, double[] y, double expected) {
    expectNear(answer().tauB(x, y), expected, TOLERANCE);
  }

  private static IntToDoubleFunction stars(Random random) {
    return item -> 1 + random.nextInt(5);
  }
}

package workbook.inversions.suite;

import java.util.Arrays;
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
        There are up to 150,000 items. Item i has the scores `x[i]` and `y[i]`, which are any finite
        doubles but -0.0, and tie with those of other items only if they are exactly equal. Of the
        N pairs of items, let C be concordant (x and y put them in the same order), D discordant
        (in opposite orders), Tx tied in x and Ty tied in y.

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

  /**
   * Scores that run together as text (1.0 and 12.0 against 1.01 and 2.0), share a hash code, differ
   * in the last bit alone, or have sums and products that overflow or vanish.
   */
  private static final double[] AWKWARD = {
    0,
    1,
    1.01,
    2,
    11,
    12,
    31,
    -1,
    -2,
    Math.nextUp(1.0),
    Math.nextDown(-1.0),
    0x1p53,
    0x1p53 + 2,
    1e19,
    Double.longBitsToDouble(0x4000_0000_4000_0000L),
    Double.MIN_VALUE,
    -Double.MIN_VALUE,
    1e-200,
    Double.MAX_VALUE,
    -Double.MAX_VALUE
  };

  record Item(double x, double y) {}

  @SuppressWarnings("ArrayRecordComponent") // Cases are never compared.
  private record Case(double[] x, double[] y, double tau) {}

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
    tauB(new double[] {7, 7, 7}, new double[] {1, 2, 3}, Double.NaN);
    tauB(new double[] {1, 1.01}, new double[] {12, 2}, -1);
    tauB(new double[] {12, 2}, new double[] {1, 1.01}, -1);
    for (int n : new int[] {1, 2, 3, 131}) {
      double[] equal = new double[n];
      double[] rising = IntStream.range(0, n + 1).asDoubleStream().toArray();
      refused(equal, new double[n - 1]);
      refused(equal, rising);
      refused(rising, Arrays.copyOf(rising, n));
      tauB(equal, equal, Double.NaN);
      tauB(rising, rising, 1);
    }
    for (int n : new int[] {5, 9, 17, 33, 65, 129}) {
      check(scores(n, awkward(random()), awkward(random())));
    }
    // Every pair of awkward scores, and some again so that errors cannot cancel out.
    int m = AWKWARD.length;
    ifAffordable(
        () -> check(scores(m * m + 2 * m + 3, i -> AWKWARD[i % m], i -> AWKWARD[i / m % m])));
  }

  @Property
  @Check(name = "agrees with Commons Math", points = 4)
  void agreesWithLibrary(@ForAll("items") List<Item> items) {
    check(scores(items.size(), i -> items.get(i).x(), i -> items.get(i).y()));
  }

  @Test
  @Cost(name = "grows like n log n", points = 4)
  void cost() {
    steps(Bound.N_LOG_N)
        .sizes(512, 8_192)
        .ceiling(1_000)
        .checkedBy(this::check)
        .on("opposite scores", (n, random) -> scores(n, i -> i, i -> n - i))
        .on("two x scores", (n, random) -> scores(n, i -> i % 2, i -> n - i))
        .on("scores of 1 to 5", (n, random) -> scores(n, stars(random), stars(random)))
        .on(
            "random scores",
            (n, random) -> scores(n, i -> random.nextDouble(), i -> random.nextDouble()))
        .on("long runs of ties", (n, random) -> halfTied(n))
        .on("scores that rise and then fall", (n, random) -> scores(n, peaked(n), peaked(n)))
        .on("y scores that zigzag", (n, random) -> untied(Order.zigzag(n)))
        .atLimit(
            "the most items, with no ties",
            Order.LONGEST,
            (n, random) -> untied(Order.halvesSwapped(n)))
        .atLimit("more ties than an int holds", Order.LONGEST - 1, (n, random) -> mostlyTied(n))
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
  private static Case halfTied(int n) {
    int half = n / 2;
    double[] x = IntStream.range(0, n).mapToDouble(i -> Math.max(i, half - 1)).toArray();
    double[] y = IntStream.range(0, n).mapToDouble(i -> n - Math.min(i, half)).toArray();
    double untied = (n * (n - 1.0) - half * (half - 1.0)) / 2;
    return new Case(x, y, -1.0 * half * half / untied);
  }

  /** Two thirds of the items tie in both scores, and are discordant with the rest, which agree. */
  private static Case mostlyTied(int n) {
    int rest = n / 3;
    double[] x = IntStream.range(0, n).mapToDouble(i -> Math.min(i, rest)).toArray();
    double[] y = IntStream.range(0, n).mapToDouble(i -> i < rest ? i : -1).toArray();
    double concordant = rest * (rest - 1.0) / 2;
    double discordant = (double) rest * (n - rest);
    return new Case(x, y, (concordant - discordant) / (concordant + discordant));
  }

  /** The x scores rise, so the discordant pairs are the inversions of the y scores. */
  private static Case untied(Order order) {
    int n = order.length();
    double[] x = IntStream.range(0, n).asDoubleStream().toArray();
    double[] y = Arrays.stream(order.spread()).asDoubleStream().toArray();
    return new Case(x, y, 1 - 4.0 * order.inversions() / n / (n - 1));
  }

  private static Case scores(int n, IntToDoubleFunction xOf, IntToDoubleFunction yOf) {
    double[] x = IntStream.range(0, n).mapToDouble(xOf).toArray();
    double[] y = IntStream.range(0, n).mapToDouble(yOf).toArray();
    return new Case(x, y, new KendallsCorrelation().correlation(x, y));
  }

  private void check(Case given) {
    tauB(given.x(), given.y(), given.tau());
  }

  private void tauB(double[] x, double[] y, double expected) {
    expectNear(answer().tauB(x, y), expected, TOLERANCE);
  }

  /** The two must be refused in either order. */
  private void refused(double[] one, double[] other) {
    refuses(IllegalArgumentException.class, () -> answer().tauB(one, other));
    refuses(IllegalArgumentException.class, () -> answer().tauB(other, one));
  }

  private static IntToDoubleFunction awkward(Random random) {
    return item -> AWKWARD[random.nextInt(AWKWARD.length)];
  }

  private static IntToDoubleFunction peaked(int n) {
    return item -> Math.min(item, n - item);
  }

  private static IntToDoubleFunction stars(Random random) {
    return item -> 1 + random.nextInt(5);
  }
}

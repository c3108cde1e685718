package workbook.inversions.suite;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import workbook.harness.Check;
import workbook.harness.Cost;
import workbook.harness.Statement;
import workbook.harness.Suite;
import workbook.harness.cost.Bound;
import workbook.inversions.RankingCorrelation;

/** States and grades kendall-tau. */
@Statement(
    id = "kendall-tau",
    title = "Kendall's tau",
    chapter = "02-comparing-rankings.md",
    bound = "O(n log n) steps",
    task =
        """
        `first` and `second` each list the same n items from best to worst. An item is named by
        any int. Return Kendall's tau, 1 - 4s / (n(n - 1)), where s is the number of pairs of items
        that the two put in opposite orders. It must be right to 9 decimal places. Leave the arrays
        as they are.

        Throw `IllegalArgumentException` if there are fewer than two items, if a ranking names an
        item twice, or if the rankings are not of the same items.

        Example: 30, 10, 50, 20, 40 and 10, 20, 30, 50, 40 disagree on 3 pairs, so tau is 0.4.
        """,
    hints = {
      "What would s be if the first ranking were 0, 1, 2, 3 and so on?",
      "The names do not matter. Rename each item by its place in the first ranking, and s is the"
          + " number of inversions of the second.",
      "Build a map from item to place. Take each item of `second` out of the map in turn, and"
          + " refuse the input if it is not there. Count the inversions of the places with your"
          + " `CountInversions`, and work out the formula in doubles."
    })
public class KendallTauSuite extends Suite<RankingCorrelation> {
  private static final double TOLERANCE = 1e-9;
  private static final int CEILING = 600;

  @Test
  @Check(name = "worked examples and edge cases", points = 2)
  void examples() {
    tau(new int[] {30, 10, 50, 20, 40}, new int[] {10, 20, 30, 50, 40}, 0.4);
    tau(new int[] {3, 1, 2}, new int[] {3, 1, 2}, 1);
    tau(new int[] {1, 2, 3, 4}, new int[] {4, 3, 2, 1}, -1);
    tau(new int[] {-7, Integer.MAX_VALUE}, new int[] {Integer.MAX_VALUE, -7}, -1);
  }

  @Test
  @Check(name = "refuses what is not two rankings of the same items", points = 1)
  void refusals() {
    tau(new int[] {1, 2}, new int[] {1, 2}, 1); // Refusing everything earns nothing.
    refused(new int[] {}, new int[] {});
    refused(new int[] {1}, new int[] {1});
    refused(new int[] {1, 2, 3}, new int[] {1, 2});
    refused(new int[] {1, 2}, new int[] {1, 2, 3});
    refused(new int[] {1, 2, 3}, new int[] {1, 2, 4});
    refused(new int[] {1, 2, 2}, new int[] {1, 2, 2});
    refused(new int[] {1, 2, 3}, new int[] {1, 2, 2});
  }

  @Property
  @Check(name = "agrees with checking every pair", points = 3)
  void agreesWithEveryPair(@ForAll("rankings") List<List<Integer>> rankings) {
    List<Integer> first = rankings.get(0);
    List<Integer> second = rankings.get(1);
    long discordant = Order.everyPair(second.stream().mapToInt(first::indexOf).toArray());
    tau(unboxed(first), unboxed(second), formula(first.size(), discordant));
  }

  @Test
  @Cost(name = "grows like n log n", points = 4)
  void cost() {
    steps(Bound.N_LOG_N)
        .sizes(1_024, 16_384)
        .ceiling(CEILING)
        .on("random rankings", (n, random) -> compare(Order.random(n, random), random))
        .on("equal rankings", (n, random) -> compare(Order.sorted(n), random))
        .on("opposite rankings", (n, random) -> compare(Order.reversed(n), random))
        .verify();
    steps(Bound.N_LOG_N)
        .sizes(Order.PAST_INT, Order.PAST_INT)
        .ceiling(CEILING)
        .ceilingOnly()
        .on("long opposite rankings", (n, random) -> compare(Order.reversed(n), random))
        .verify();
  }

  /** Some items, and the same items shuffled. */
  @Provide
  Arbitrary<List<List<Integer>>> rankings() {
    return Arbitraries.integers()
        .list()
        .uniqueElements()
        .ofMinSize(2)
        .ofMaxSize(40)
        .flatMap(first -> Arbitraries.shuffle(first).map(second -> List.of(first, second)));
  }

  private void compare(Order order, Random random) {
    int[] first = Order.items(order.length(), random);
    tau(first, order.arrange(first), formula(order.length(), order.inversions()));
  }

  private void tau(int[] first, int[] second, double expected) {
    expectNear(answer().tau(first, second), expected, TOLERANCE);
  }

  private void refused(int[] first, int[] second) {
    refuses(IllegalArgumentException.class, () -> answer().tau(first, second));
  }

  private static double formula(int n, long discordant) {
    return 1 - 4.0 * discordant / n / (n - 1);
  }

  private static int[] unboxed(List<Integer> items) {
    return items.stream().mapToInt(Integer::intValue).toArray();
  }
}

package workbook.inversions.suite;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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
import workbook.harness.input.IntInputs;
import workbook.inversions.RankingCorrelation;

/** States and grades kendall-tau. */
@Statement(
    id = "kendall-tau",
    title = "Kendall's tau",
    chapter = "02-comparing-rankings.md",
    bound = "O(n log n) steps",
    task =
        """
        `first` and `second` each list the same n items from best to worst, and n is at most
        150,000. An item is named by any int. Return Kendall's tau, 1 - 4s / (n(n - 1)), where s is
        the number of pairs of items that the two put in opposite orders. It must be right to 9
        decimal places. Leave the arrays as they are.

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

  /** Names that are taken for "no item", or for each other once they are cut short or rounded. */
  private static final int[] AWKWARD = {
    0,
    -1,
    1,
    1 << 8,
    1 << 16,
    1 << 30,
    Integer.MIN_VALUE,
    Integer.MIN_VALUE + 1,
    Integer.MAX_VALUE - 1,
    Integer.MAX_VALUE
  };

  @SuppressWarnings("ArrayRecordComponent") // Cases are never compared.
  private record Case(int[] first, int[] second, double tau) {}

  @Test
  @Check(name = "worked examples and edge cases", points = 2)
  void examples() {
    tau(new int[] {30, 10, 50, 20, 40}, new int[] {10, 20, 30, 50, 40}, 0.4);
    tau(new int[] {3, 1, 2}, new int[] {3, 1, 2}, 1);
    tau(new int[] {1, 2, 3, 4}, new int[] {4, 3, 2, 1}, -1);
    tau(new int[] {-7, Integer.MAX_VALUE}, new int[] {Integer.MAX_VALUE, -7}, -1);
    tau(AWKWARD, AWKWARD, 1);
    for (int n : new int[] {10, 10, 33, 65, 129, 130, 257}) {
      int[] items =
          IntStream.concat(IntStream.of(AWKWARD), IntStream.range(1_000, 2_000)).limit(n).toArray();
      int[] first = IntInputs.shuffled(items, random());
      ifAffordable(() -> compare(first, IntInputs.shuffled(items, random())));
      ifAffordable(() -> compare(first, IntInputs.shuffled(items, random())));
    }
  }

  @Test
  @Check(name = "refuses what is not two rankings of the same items", points = 1)
  void refusals() {
    refused(new int[] {}, new int[] {});
    refused(new int[] {1}, new int[] {1});
    refused(new int[] {1, 2}, new int[] {});
    refused(new int[] {1, 2}, new int[] {3, 4});
    refused(new int[] {1, 1, 2}, new int[] {1, 2, 2});
    // These agree in their ends, their sums and the sums of their squares, or in their xor.
    refused(new int[] {0, 1, 5, 6, 9}, new int[] {0, 2, 3, 7, 9});
    refused(new int[] {0, 4, 7, 9}, new int[] {0, 5, 6, 9});
    refusedWithEachFault(new int[] {1, 2}, 0, 1);
    refusedWithEachFault(new int[] {1, 2, 3}, 0, 1, 2);
    refusedWithEachFault(new int[] {0, Integer.MAX_VALUE, -1, Integer.MIN_VALUE}, 0, 1, 2, 3);
    refusedWithEachFault(IntStream.range(0, 131).map(i -> 1_000 + 2 * i).toArray(), 0, 64, 130);
    int[] many = Order.items(10_001, random());
    ifAffordable(() -> refused(many, with(many, many.length, many.length - 1, many[0])));
  }

  @Property
  @Check(name = "agrees with checking every pair", points = 3)
  void agreesWithEveryPair(@ForAll("rankings") List<List<Integer>> rankings) {
    compare(unboxed(rankings.get(0)), unboxed(rankings.get(1)));
  }

  @Test
  @Cost(name = "grows like n log n", points = 4)
  void cost() {
    steps(Bound.N_LOG_N)
        .sizes(1_024, 16_384)
        .ceiling(600)
        .checkedBy((Case given) -> tau(given.first(), given.second(), given.tau()))
        .on("random rankings", (n, random) -> renamed(Order.random(n, random), random))
        .on("equal rankings", (n, random) -> renamed(Order.sorted(n), random))
        .on("opposite rankings", (n, random) -> renamed(Order.reversed(n), random))
        .on("names in order, and in a zigzag", (n, random) -> againstSorted(Order.zigzag(n)))
        .on(
            "names in order, and rising and then falling",
            (n, random) -> againstSorted(Order.organPipe(n)))
        .atLimit(
            "the longest rankings",
            Order.LONGEST,
            (n, random) -> renamed(Order.almostReversed(n), random))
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

  private static Case renamed(Order order, Random random) {
    int[] first = Order.items(order.length(), random);
    return new Case(first, order.arrange(first), formula(order.length(), order.inversions()));
  }

  private static Case againstSorted(Order order) {
    int n = order.length();
    return new Case(Order.sorted(n).spread(), order.spread(), formula(n, order.inversions()));
  }

  private void compare(int[] first, int[] second) {
    List<Integer> ranking = Arrays.stream(first).boxed().toList();
    long discordant = Order.everyPair(Arrays.stream(second).map(ranking::indexOf).toArray());
    tau(first, second, formula(first.length, discordant));
  }

  private void tau(int[] first, int[] second, double expected) {
    expectNear(answer().tau(first, second), expected, TOLERANCE);
  }

  /** Spoils a ranking at each of these places, with a strange item, a repeat or another length. */
  private void refusedWithEachFault(int[] ranking, int... places) {
    int n = ranking.length;
    for (int place : places) {
      int item = ranking[place];
      for (int other : new int[] {item - 1, item + 1, item + (1 << 16), 0}) {
        if (other != item) {
          refused(ranking, with(ranking, n, place, other));
        }
      }
      int[] repeating = with(ranking, n, place, ranking[(place + 1) % n]);
      refused(ranking, repeating);
      refused(repeating, repeating);
      refused(ranking, with(ranking, n + 1, n, item));
    }
    refused(ranking, Arrays.copyOf(ranking, n - 1));
    refused(ranking, with(ranking, n + 1, n, 7));
    tau(ranking, ranking.clone(), 1); // Refusing everything earns nothing.
  }

  /** The two must be refused in either order. */
  private void refused(int[] one, int[] other) {
    refuses(IllegalArgumentException.class, () -> answer().tau(one, other));
    refuses(IllegalArgumentException.class, () -> answer().tau(other, one));
  }

  private static int[] with(int[] ranking, int length, int place, int item) {
    int[] changed = Arrays.copyOf(ranking, length);
    changed[place] = item;
    return changed;
  }

  private static double formula(int n, long discordant) {
    return 1 - 4.0 * discordant / n / (n - 1);
  }

  private static int[] unboxed(List<Integer> items) {
    return items.stream().mapToInt(Integer::intValue).toArray();
  }
}

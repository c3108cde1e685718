package workbook.recurrences.suite;

import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import workbook.harness.Check;
import workbook.harness.Suite;
import workbook.harness.cost.Scaling;

/**
 * What the two ways to find the maximum profit have in common: their results and their inputs.
 *
 * @param <A> the interface that an answer implements
 */
public abstract class ProfitSuite<A> extends Suite<A> {
  /** Calls the answer. */
  abstract long profit(int... prices);

  @Test
  @Check(name = "worked examples and edge cases", points = 2)
  protected void examples() {
    expect(profit(9, 12, 4, 7, 5, 11, 2, 6), 7);
    expect(profit(), 0);
    expect(profit(5), 0);
    expect(profit(3, 2, 1), 0);
    expect(profit(-9, -4, -6), 5);
    expect(profit(-2_000_000_000, 2_000_000_000), 4_000_000_000L);
  }

  @Property
  @Check(name = "agrees with trying every pair of days", points = 3)
  protected void agreesWithEveryPair(@ForAll("prices") int[] prices) {
    expect(profit(prices), everyPair(prices));
  }

  @Provide
  protected Arbitrary<int[]> prices() {
    return IntArrays.any();
  }

  /** Adds the families of prices to a cost check. */
  final Scaling onAllMarkets(Scaling scaling) {
    return scaling
        .on("rising prices", (n, random) -> expect(profit(IntArrays.rising(n)), n - 1))
        .on("falling prices", (n, random) -> expect(profit(IntArrays.falling(n)), 0))
        .on("equal prices", (n, random) -> expect(profit(new int[n]), 0))
        .on("random prices", this::tradeAtRandom);
  }

  static long everyPair(int[] prices) {
    long best = 0;
    for (int sell = 0; sell < prices.length; sell++) {
      for (int buy = 0; buy < sell; buy++) {
        best = Math.max(best, (long) prices[sell] - prices[buy]);
      }
    }
    return best;
  }

  /** Hides the best trade among small prices. The highest of all comes first, the lowest last. */
  private void tradeAtRandom(int n, Random random) {
    int[] prices = random.ints(n, -1_000_000, 1_000_000).toArray();
    int[] days = random.ints(1, n - 1).distinct().limit(2).sorted().toArray();
    int low = random.nextInt(-2_000_000_000, -1_000_000);
    int high = random.nextInt(1_000_000, 2_000_000_000);
    prices[0] = Integer.MAX_VALUE;
    prices[days[0]] = low;
    prices[days[1]] = high;
    prices[n - 1] = Integer.MIN_VALUE;
    expect(profit(prices), (long) high - low);
  }
}

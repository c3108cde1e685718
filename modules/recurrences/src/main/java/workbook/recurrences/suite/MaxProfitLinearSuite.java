package workbook.recurrences.suite;

import org.junit.jupiter.api.Test;
import workbook.harness.Cost;
import workbook.harness.Statement;
import workbook.harness.cost.Bound;
import workbook.recurrences.Trader;

/** States and grades max-profit-linear. */
@Statement(
    id = "max-profit-linear",
    title = "Maximum profit, in one pass",
    chapter = "04-maximum-profit.md",
    bound = "O(n) steps, and at most 150 for each day",
    task =
        """
        Return the largest `prices[sell] - prices[buy]` with buy <= sell, or 0 if there are no days.
        The prices are any ints. Leave the array as it is.

        This time go through the days once. On 98,304 days you may take at most 150 steps a day,
        which rules out n log n. A plain loop takes about 25. Printing counts too.

        Example: 9, 12, 4, 7, 5, 11, 2, 6 gives 7, by buying at 4 and selling at 11.
        """,
    hints = {
      "Suppose that you must sell today. On which day would you like to have bought?",
      "All that matters about the earlier days is their lowest price, and one more day changes that"
          + " in a single step.",
      "Keep the lowest price so far and the best profit so far, which starts at 0. For each price,"
          + " update the lowest, then try selling at this price. Convert to long before you"
          + " subtract."
    })
public class MaxProfitLinearSuite extends ProfitSuite<Trader> {
  @Test
  @Cost(name = "grows like n, under the ceiling", points = 5)
  void cost() {
    onAllMarkets(steps(Bound.N).sizes(6_144, 98_304).ceiling(150)).verify();
  }

  @Override
  long profit(int... prices) {
    return answer().maxProfit(prices);
  }
}

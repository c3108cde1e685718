// passed: recurses once for each day, keeping the best run of daily changes.
package recurrences;

import workbook.recurrences.Trader;

public final class MaxProfitLinear implements Trader {
  @Override
  public long maxProfit(int[] prices) {
    return best(prices, 1, 0);
  }

  private static long best(int[] prices, int day, long run) {
    if (day >= prices.length) {
      return run;
    }
    return Math.max(run, best(prices, day + 1, Math.max(0, run + prices[day] - prices[day - 1])));
  }
}

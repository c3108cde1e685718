// passed: divides, but each call also returns its lowest and highest price, which makes it linear.
package recurrences;

import workbook.recurrences.Trader;

public final class MaxProfitLinear implements Trader {
  private record Summary(long profit, long lowest, long highest) {}

  @Override
  public long maxProfit(int[] prices) {
    return prices.length == 0 ? 0 : summary(prices, 0, prices.length).profit();
  }

  private static Summary summary(int[] prices, int lo, int hi) {
    if (hi - lo == 1) {
      return new Summary(0, prices[lo], prices[lo]);
    }
    Summary early = summary(prices, lo, (lo + hi) / 2);
    Summary late = summary(prices, (lo + hi) / 2, hi);
    long within = Math.max(early.profit(), late.profit());
    return new Summary(
        Math.max(within, late.highest() - early.lowest()),
        Math.min(early.lowest(), late.lowest()),
        Math.max(early.highest(), late.highest()));
  }
}

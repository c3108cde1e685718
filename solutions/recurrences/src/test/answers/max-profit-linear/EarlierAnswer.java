// too-slow: hands the work to the divide-and-conquer answer.
package recurrences;

import workbook.recurrences.Trader;

public final class MaxProfitLinear implements Trader {
  @Override
  public long maxProfit(int[] prices) {
    return new MaxProfit().maxProfit(prices, this);
  }
}

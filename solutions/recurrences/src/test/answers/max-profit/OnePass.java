// wrong-answer: finds the profit without dividing.
package recurrences;

import workbook.recurrences.DividingTrader;
import workbook.recurrences.Trader;

public final class MaxProfit implements DividingTrader {
  @Override
  public long maxProfit(int[] prices, Trader half) {
    return new MaxProfitLinear().maxProfit(prices);
  }
}

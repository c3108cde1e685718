// wrong-answer: adds up every rise, as if any number of trades were allowed.
package recurrences;

import workbook.recurrences.Trader;

public final class MaxProfitLinear implements Trader {
  @Override
  public long maxProfit(int[] prices) {
    long sum = 0;
    for (int day = 1; day < prices.length; day++) {
      sum += Math.max(0, (long) prices[day] - prices[day - 1]);
    }
    return sum;
  }
}

package recurrences;

import workbook.recurrences.Trader;

/** Tries selling on each day against the lowest price so far, in O(n) time and O(1) space. */
public final class MaxProfitLinear implements Trader {
  @Override
  public long maxProfit(int[] prices) {
    int lowest = Integer.MAX_VALUE;
    long best = 0;
    for (int price : prices) {
      lowest = Math.min(lowest, price);
      best = Math.max(best, (long) price - lowest);
    }
    return best;
  }
}

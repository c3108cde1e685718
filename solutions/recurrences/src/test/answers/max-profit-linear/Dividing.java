// too-slow: divide and conquer without copies, which takes n log n steps.
package recurrences;

import workbook.recurrences.Trader;

public final class MaxProfitLinear implements Trader {
  @Override
  public long maxProfit(int[] prices) {
    return best(prices, 0, prices.length);
  }

  private static long best(int[] prices, int lo, int hi) {
    if (hi - lo < 2) {
      return 0;
    }
    int mid = (lo + hi) / 2;
    int lowest = prices[lo];
    for (int i = lo; i < mid; i++) {
      if (prices[i] < lowest) {
        lowest = prices[i];
      }
    }
    int highest = prices[mid];
    for (int i = mid; i < hi; i++) {
      if (prices[i] > highest) {
        highest = prices[i];
      }
    }
    return Math.max(
        (long) highest - lowest, Math.max(best(prices, lo, mid), best(prices, mid, hi)));
  }
}

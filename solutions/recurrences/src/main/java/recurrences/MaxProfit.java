package recurrences;

import java.util.Arrays;
import workbook.recurrences.DividingTrader;
import workbook.recurrences.Trader;

/**
 * Finds the best trade within the first half, within the second, or across them, in O(n log n) time
 * and O(n) space.
 */
public final class MaxProfit implements DividingTrader {
  @Override
  public long maxProfit(int[] prices, Trader half) {
    if (prices.length <= 1) {
      return 0;
    }
    int mid = prices.length / 2;
    int[] early = Arrays.copyOfRange(prices, 0, mid);
    int[] late = Arrays.copyOfRange(prices, mid, prices.length);
    long within = Math.max(half.maxProfit(early), half.maxProfit(late));
    long across = (long) highest(late) - lowest(early);
    return Math.max(within, across);
  }

  private static int lowest(int[] prices) {
    return Arrays.stream(prices).min().orElseThrow();
  }

  private static int highest(int[] prices) {
    return Arrays.stream(prices).max().orElseThrow();
  }
}

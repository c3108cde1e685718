// passed: halves that share a day, boxed lists, printing, and all pairs for up to 64 days.
package recurrences;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import workbook.recurrences.DividingTrader;
import workbook.recurrences.Trader;

public final class MaxProfit implements DividingTrader {
  @Override
  public long maxProfit(int[] prices, Trader half) {
    int n = prices.length;
    System.out.println("solving " + Arrays.toString(prices));
    List<Long> days = Arrays.stream(prices).asLongStream().boxed().toList();
    if (n <= 64) {
      long best = 0;
      for (int sell = 0; sell < n; sell++) {
        for (int buy = 0; buy < sell; buy++) {
          best = Math.max(best, days.get(sell) - days.get(buy));
        }
      }
      return best;
    }
    long late = half.maxProfit(Arrays.copyOfRange(prices, n / 2, n));
    long early = half.maxProfit(Arrays.copyOf(prices, n / 2 + 1));
    long across = Collections.max(days.subList(n / 2, n)) - Collections.min(days.subList(0, n / 2));
    return Collections.max(List.of(early, late, across));
  }
}

// passed: three passes over boxed lists.
package recurrences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import workbook.recurrences.Trader;

public final class MaxProfitLinear implements Trader {
  @Override
  public long maxProfit(int[] prices) {
    List<Long> days = Arrays.stream(prices).mapToObj(price -> (long) price).toList();
    List<Long> lowest = new ArrayList<>();
    for (Long price : days) {
      lowest.add(lowest.isEmpty() ? price : Math.min(price, lowest.get(lowest.size() - 1)));
    }
    return IntStream.range(0, days.size())
        .mapToLong(day -> days.get(day) - lowest.get(day))
        .max()
        .orElse(0);
  }
}

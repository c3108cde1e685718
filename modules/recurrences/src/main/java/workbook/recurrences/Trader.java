package workbook.recurrences;

/** Finds the most that one purchase and one sale can earn. */
@FunctionalInterface
public interface Trader {
  /**
   * Returns the largest {@code prices[sell] - prices[buy]} with {@code buy <= sell}, or 0 if there
   * are no days.
   *
   * @param prices the price on each day: any ints, negative ones too
   */
  long maxProfit(int[] prices);
}

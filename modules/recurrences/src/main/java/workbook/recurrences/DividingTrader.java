package workbook.recurrences;

/** One level of a divide-and-conquer {@link Trader}: it splits, delegates and combines. */
public interface DividingTrader {
  /**
   * Returns the largest {@code prices[sell] - prices[buy]} with {@code buy <= sell}, or 0 if there
   * are no days.
   *
   * @param prices the price on each day: any ints, negative ones too
   * @param half solves a shorter array by calling this method again; use it wherever you would make
   *     a recursive call
   */
  long maxProfit(int[] prices, Trader half);
}

package workbook.inversions;

/** Measures how far two rankings of the same items agree. */
public interface RankingCorrelation {
  /**
   * Returns Kendall's τ: 1 if the rankings are the same, and -1 if one is the other reversed.
   *
   * @param first the items from best to worst; an item is named by any int
   * @param second the same items, from best to worst in another opinion
   * @throws IllegalArgumentException if there are fewer than two items, if a ranking names an item
   *     twice, or if the rankings are not of the same items
   */
  double tau(int[] first, int[] second);
}

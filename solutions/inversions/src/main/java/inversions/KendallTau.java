package inversions;

import java.util.HashMap;
import java.util.Map;
import workbook.inversions.RankingCorrelation;

/**
 * Renames each item by its place in the first ranking and counts the inversions of the second, in
 * O(n log n) time and O(n) space.
 */
public final class KendallTau implements RankingCorrelation {
  @Override
  public double tau(int[] first, int[] second) {
    int n = first.length;
    if (n < 2 || second.length != n) {
      throw new IllegalArgumentException("the rankings need the same length, of at least 2");
    }
    long inversions = new CountInversions().count(placesIn(first, second));
    return 1 - 4.0 * inversions / ((double) n * (n - 1));
  }

  /** Returns, for each of the items in turn, its place in a ranking of the same length. */
  private static int[] placesIn(int[] ranking, int[] items) {
    Map<Integer, Integer> unclaimed = new HashMap<>();
    for (int place = 0; place < ranking.length; place++) {
      unclaimed.put(ranking[place], place);
    }
    // A repeat on either side leaves some item without a place to claim.
    int[] places = new int[items.length];
    for (int i = 0; i < items.length; i++) {
      Integer place = unclaimed.remove(items[i]);
      if (place == null) {
        throw new IllegalArgumentException("item " + items[i] + " is not in each ranking once");
      }
      places[i] = place;
    }
    return places;
  }
}

// passed: sorts records with a comparator, groups ties in maps, and reuses the earlier count.
package inversions;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import workbook.inversions.ScoreCorrelation;

public final class KendallTauB implements ScoreCorrelation {
  private record Item(double x, double y) {}

  @Override
  public double tauB(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new IllegalArgumentException("lengths differ");
    }
    List<Item> items =
        IntStream.range(0, x.length)
            .mapToObj(i -> new Item(x[i], y[i]))
            .sorted(Comparator.comparing(Item::x).thenComparing(Item::y))
            .toList();
    List<Double> scores = items.stream().map(Item::y).distinct().sorted().toList();
    int[] ranks =
        items.stream().mapToInt(item -> Collections.binarySearch(scores, item.y())).toArray();
    double discordant = new CountInversions().count(ranks);
    double all = x.length * (x.length - 1.0) / 2;
    double tiedInX = ties(items, Item::x);
    double tiedInY = ties(items, Item::y);
    double concordant = all - tiedInX - tiedInY + ties(items, item -> item) - discordant;
    return (concordant - discordant) / Math.sqrt(all - tiedInX) / Math.sqrt(all - tiedInY);
  }

  private static long ties(List<Item> items, Function<Item, Object> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, Collectors.counting()))
        .values()
        .stream()
        .mapToLong(t -> t * (t - 1) / 2)
        .sum();
  }
}

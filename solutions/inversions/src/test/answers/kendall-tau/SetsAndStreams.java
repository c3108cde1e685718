// passed: checks the input with sets, and renames with a tree map and streams.
package inversions;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import workbook.inversions.RankingCorrelation;

public final class KendallTau implements RankingCorrelation {
  @Override
  public double tau(int[] first, int[] second) {
    List<Integer> a = Arrays.stream(first).boxed().toList();
    List<Integer> b = Arrays.stream(second).boxed().toList();
    Set<Integer> items = new HashSet<>(a);
    if (a.size() < 2
        || a.size() != b.size()
        || items.size() != a.size()
        || !items.equals(new TreeSet<>(b))) {
      throw new IllegalArgumentException();
    }
    Map<Integer, Integer> place = new TreeMap<>();
    IntStream.range(0, b.size()).forEach(i -> place.put(b.get(i), i));
    long discordant = new CountInversions().count(a.stream().mapToInt(place::get).toArray());
    long pairs = a.size() * (a.size() - 1L) / 2;
    return (double) (pairs - 2 * discordant) / pairs;
  }
}

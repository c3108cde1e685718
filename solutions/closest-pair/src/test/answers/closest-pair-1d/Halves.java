// passed: the chapter's second method, on copies of boxed lists.
package closestpair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import workbook.closestpair.LinePairFinder;

public final class ClosestPair1d implements LinePairFinder {
  @Override
  public int[] closest(int[] positions) {
    if (positions.length < 2) {
      throw new IllegalArgumentException();
    }
    return solve(IntStream.of(positions).boxed().sorted().toList());
  }

  private static int[] solve(List<Integer> sorted) {
    if (sorted.size() < 2) {
      return null;
    }
    int mid = sorted.size() / 2;
    return Stream.of(
            solve(new ArrayList<>(sorted.subList(0, mid))),
            solve(new ArrayList<>(sorted.subList(mid, sorted.size()))),
            new int[] {sorted.get(mid - 1), sorted.get(mid)})
        .filter(pair -> pair != null)
        .min(Comparator.comparingInt(pair -> pair[1] - pair[0]))
        .orElseThrow();
  }
}

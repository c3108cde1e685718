// passed: asks a TreeSet for each position's neighbours, and prints as it goes.
package closestpair;

import java.util.Arrays;
import java.util.TreeSet;
import workbook.closestpair.LinePairFinder;

public final class ClosestPair1d implements LinePairFinder {
  @Override
  public int[] closest(int[] positions) {
    if (positions.length < 2) {
      throw new IllegalArgumentException();
    }
    int[] best = {positions[0], positions[1]};
    TreeSet<Integer> seen = new TreeSet<>();
    for (int position : positions) {
      for (Integer other : Arrays.asList(seen.floor(position), seen.ceiling(position))) {
        System.out.println("comparing " + position + " with " + other);
        if (other != null && Math.abs(position - other) <= Math.abs(best[0] - best[1])) {
          best = new int[] {position, other};
        }
      }
      seen.add(position);
    }
    return best;
  }
}

// too-slow: the size of a view of a tree is found by walking through it.
package inversions;

import java.util.TreeSet;
import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  @Override
  public long count(int[] values) {
    TreeSet<Long> seen = new TreeSet<>();
    long inversions = 0;
    for (int i = 0; i < values.length; i++) {
      long key = ((long) values[i] << 32) + i;
      inversions += seen.tailSet(key).size();
      seen.add(key);
    }
    return inversions;
  }
}

import java.util.Arrays;
import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  @Override
  public long count(int[] values) {
    int[] sorted = Arrays.stream(values).distinct().sorted().toArray();
    int[] tree = new int[sorted.length + 1];
    long total = 0;
    for (int value : values) {
      int rank = sorted.length - Arrays.binarySearch(sorted, value);
      for (int node = rank - 1; node > 0; node -= node & -node) {
        total += tree[node];
      }
      for (int node = rank; node < tree.length; node += node & -node) {
        tree[node]++;
      }
    }
    return total;
  }
}

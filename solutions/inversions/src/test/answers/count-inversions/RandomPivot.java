// passed: splits by value around a random pivot, as quicksort does, keeping each part's order.
package inversions;

import java.util.Arrays;
import java.util.Random;
import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  private final Random random = new Random();

  @Override
  public long count(int[] values) {
    if (values.length < 2) {
      return 0;
    }
    int pivot = values[random.nextInt(values.length)];
    int[] below = new int[values.length];
    int[] above = new int[values.length];
    int low = 0;
    int equal = 0;
    int high = 0;
    long inversions = 0;
    for (int value : values) {
      if (value < pivot) {
        below[low++] = value;
        inversions += equal + high;
      } else if (value == pivot) {
        equal++;
        inversions += high;
      } else {
        above[high++] = value;
      }
    }
    return inversions + count(Arrays.copyOf(below, low)) + count(Arrays.copyOf(above, high));
  }
}

// passed: Rules 1 to 3 alone, with a list for the chain and a set for the sums.
package powersandgcd;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import workbook.powersandgcd.ChainBuilder;

public final class ShortestChain implements ChainBuilder {
  @Override
  public long[] chain(long n) {
    if (n < 1) {
      throw new IllegalArgumentException();
    }
    List<Long> chain = new ArrayList<>(List.of(1L));
    int steps = 1;
    while (n > 1 && !completes(chain, steps, n)) {
      steps++;
    }
    return chain.stream().mapToLong(Long::longValue).toArray();
  }

  private static boolean completes(List<Long> chain, int left, long n) {
    long last = chain.get(chain.size() - 1);
    if (left == 1) {
      return chain.contains(n - last) && chain.add(n);
    }
    TreeSet<Long> sums = new TreeSet<>();
    for (long a : chain) {
      for (long b : chain) {
        if (a + b > last && a + b < n && (a + b) << (left - 1) >= n) {
          sums.add(a + b);
        }
      }
    }
    for (long sum : sums.descendingSet()) {
      chain.add(sum);
      if (completes(chain, left - 1, n)) {
        return true;
      }
      chain.remove(chain.size() - 1);
    }
    return false;
  }
}

// passed: the right-to-left method gives another chain of the same length.
package powersandgcd;

import java.util.Set;
import java.util.TreeSet;
import workbook.powersandgcd.ChainBuilder;

public final class BinaryChain implements ChainBuilder {
  @Override
  public long[] chain(long n) {
    if (n < 1) {
      throw new IllegalArgumentException();
    }
    Set<Long> chain = new TreeSet<>();
    long sum = 0;
    for (long power = 1; 0 < power && power <= n; power *= 2) {
      chain.add(power);
      if ((n & power) != 0) {
        sum += power;
        chain.add(sum);
      }
    }
    return chain.stream().mapToLong(Long::longValue).toArray();
  }
}

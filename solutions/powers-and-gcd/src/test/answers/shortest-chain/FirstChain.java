// wrong-answer: without a fixed length, the first chain found is just some chain.
package powersandgcd;

import java.util.TreeSet;
import workbook.powersandgcd.ChainBuilder;

public final class ShortestChain implements ChainBuilder {
  @Override
  public long[] chain(long n) {
    if (n < 1) {
      throw new IllegalArgumentException();
    }
    TreeSet<Long> chain = new TreeSet<>();
    chain.add(1L);
    while (chain.last() < n) {
      chain.add(chain.last() + chain.floor(n - chain.last()));
    }
    return chain.stream().mapToLong(Long::longValue).toArray();
  }
}

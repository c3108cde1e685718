// passed: takes the factors in another order, and tries every divisor up to n.
package powersandgcd;

import java.util.stream.LongStream;
import workbook.powersandgcd.ChainBuilder;

public final class FactorChain implements ChainBuilder {
  @Override
  public long[] chain(long n) {
    if (n < 1) {
      throw new IllegalArgumentException();
    }
    if (n == 1) {
      return new long[] {1};
    }
    long q = n / LongStream.rangeClosed(2, n).filter(p -> n % p == 0).findFirst().orElseThrow();
    LongStream start = LongStream.of(chain(q == 1 ? n - 1 : q));
    LongStream rest =
        q == 1 ? LongStream.of(n) : LongStream.of(chain(n / q)).skip(1).map(k -> k * q);
    return LongStream.concat(start, rest).toArray();
  }
}

// passed: copies and prints the whole chain at every step.
package powersandgcd;

import java.util.Arrays;
import java.util.stream.LongStream;
import workbook.powersandgcd.ChainBuilder;

public final class BinaryChain implements ChainBuilder {
  @Override
  public long[] chain(long n) {
    if (n < 1) {
      throw new IllegalArgumentException();
    }
    long[] before = n == 1 ? new long[0] : chain(n % 2 == 0 ? n / 2 : n - 1);
    System.out.println(Arrays.toString(before));
    return LongStream.concat(LongStream.of(before), LongStream.of(n)).toArray();
  }
}

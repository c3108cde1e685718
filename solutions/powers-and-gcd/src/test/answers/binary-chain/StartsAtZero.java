// wrong-answer: the first bit is read too, so the chain starts before 1.
package powersandgcd;

import java.util.stream.LongStream;
import workbook.powersandgcd.ChainBuilder;

public final class BinaryChain implements ChainBuilder {
  @Override
  public long[] chain(long n) {
    LongStream.Builder chain = LongStream.builder();
    long last = 0;
    for (char bit : Long.toBinaryString(n).toCharArray()) {
      last *= 2;
      chain.add(last);
      if (bit == '1') {
        chain.add(++last);
      }
    }
    return chain.build().toArray();
  }
}

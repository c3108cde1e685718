package powersandgcd;

import workbook.powersandgcd.ChainBuilder;

/**
 * Builds a chain from the bits of n, left to right: double for each bit, and add 1 if it is set.
 * Takes O(log n) time and space.
 */
public final class BinaryChain implements ChainBuilder {
  @Override
  public long[] chain(long n) {
    if (n < 1) {
      throw new IllegalArgumentException("a chain needs n of at least 1, not " + n);
    }
    int lambda = Long.SIZE - 1 - Long.numberOfLeadingZeros(n);
    long[] chain = new long[lambda + Long.bitCount(n)];
    chain[0] = 1;
    int last = 0;
    for (int bit = lambda - 1; bit >= 0; bit--) {
      // Invariant: chain[last] is the number spelt by the bits of n to the left of this one.
      chain[last + 1] = 2 * chain[last];
      last++;
      if (((n >> bit) & 1) == 1) {
        chain[last + 1] = chain[last] + 1;
        last++;
      }
    }
    return chain;
  }
}

package powersandgcd;

import java.util.Arrays;
import workbook.powersandgcd.ChainBuilder;

/**
 * Builds a chain by the factor method: reach the smallest prime factor p, then go on to n as p
 * times a chain for n / p. Trial division makes the time O(√n).
 */
public final class FactorChain implements ChainBuilder {
  @Override
  public long[] chain(long n) {
    if (n < 1) {
      throw new IllegalArgumentException("a chain needs n of at least 1, not " + n);
    }
    if (n == 1) {
      return new long[] {1};
    }
    long p = smallestPrimeFactor(n);
    return p == n ? append(chain(n - 1), n) : product(chain(p), chain(n / p));
  }

  private static long smallestPrimeFactor(long n) {
    for (long p = 2; p <= n / p; p++) {
      if (n % p == 0) {
        return p;
      }
    }
    return n;
  }

  private static long[] append(long[] chain, long n) {
    long[] longer = Arrays.copyOf(chain, chain.length + 1);
    longer[chain.length] = n;
    return longer;
  }

  /** Joins chains for p and q into one for pq. */
  private static long[] product(long[] toP, long[] toQ) {
    int last = toP.length - 1;
    long[] chain = Arrays.copyOf(toP, last + toQ.length);
    for (int i = 1; i < toQ.length; i++) {
      chain[last + i] = toP[last] * toQ[i];
    }
    return chain;
  }
}

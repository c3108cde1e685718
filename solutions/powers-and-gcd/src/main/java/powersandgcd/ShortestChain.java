package powersandgcd;

import java.util.Arrays;
import workbook.powersandgcd.ChainBuilder;

/**
 * Finds a shortest addition chain by iterative deepening: a depth-first search for a chain of each
 * length in turn, which drops a beginning as soon as it is too small to reach n. The time is
 * exponential in the length of the chain, and the space is O(n).
 */
public final class ShortestChain implements ChainBuilder {
  @Override
  public long[] chain(long n) {
    if (n < 1) {
      throw new IllegalArgumentException("a chain needs n of at least 1, not " + n);
    }
    if (n == 1) {
      return new long[] {1};
    }
    int steps = Long.SIZE - Long.numberOfLeadingZeros(n - 1); // ⌈lg n⌉
    while (true) {
      Search search = new Search(Math.toIntExact(n), steps++);
      if (search.completes(0)) {
        return Arrays.stream(search.chain).asLongStream().toArray();
      }
    }
  }

  /** The search for a chain of exactly so many steps, when no shorter chain exists. */
  private static final class Search {
    private final int n;
    private final int steps;
    private final int[] chain;
    private final boolean[] inChain;

    /** Marks a sum with the latest visit that tried it, one row for each place in the chain. */
    private final long[][] tried;

    private long visits;

    Search(int n, int steps) {
      this.n = n;
      this.steps = steps;
      chain = new int[steps + 1];
      inChain = new boolean[n + 1];
      tried = new long[steps][n];
      chain[0] = 1;
      inChain[1] = true;
    }

    /** Fills the places after i so that the chain ends at n, if that can be done. */
    boolean completes(int i) {
      if (i == steps - 1) {
        // The last step uses chain[i], or else leaving chain[i] out would give a shorter chain.
        chain[steps] = n;
        return inChain[n - chain[i]];
      }
      long visit = ++visits;
      int least = leastAt(i + 1);
      for (int j = i; j >= 0 && 2 * chain[j] >= least; j--) {
        for (int k = j; k >= 0 && chain[j] + chain[k] >= least; k--) {
          int sum = chain[j] + chain[k];
          if (sum < n && tried[i][sum] != visit) {
            tried[i][sum] = visit;
            if (completesWith(i + 1, sum)) {
              return true;
            }
          }
        }
      }
      return false;
    }

    private boolean completesWith(int i, int number) {
      chain[i] = number;
      inChain[number] = true;
      boolean found = canReach(i) && completes(i);
      inChain[number] = false;
      return found;
    }

    /** A lower bound on the number in place i, given the places before it. */
    private int leastAt(int i) {
      int left = steps - i;
      // A step at most doubles, and n cannot end on more doublings than it has factors of 2.
      boolean mustAdd = left >= Integer.numberOfTrailingZeros(n) + 2;
      long growth = mustAdd ? 3L << (left - 2) : 1L << left;
      return (int) Math.max(chain[i - 1] + 1, (n + growth - 1) / growth);
    }

    /** Unless every step left doubles, adding the two largest numbers at once gets furthest. */
    private boolean canReach(int i) {
      int left = steps - i;
      return (long) chain[i] << left == n || (long) (chain[i] + chain[i - 1]) << (left - 1) >= n;
    }
  }
}

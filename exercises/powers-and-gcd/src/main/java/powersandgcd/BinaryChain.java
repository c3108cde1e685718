package powersandgcd;

import workbook.NotImplementedYet;
import workbook.powersandgcd.ChainBuilder;

/*
 * The binary method (7 points)
 *
 * Return the binary method's addition chain for n, as its numbers from 1 to n: for 23,
 * that is 1, 2, 4, 5, 10, 11, 22, 23. Any increasing chain of exactly λ(n) + ν(n) − 1
 * steps is accepted. n may be as large as `Long.MAX_VALUE`.
 * Throw `IllegalArgumentException` if it is less than 1.
 *
 * Bound:  O(log n) steps
 * Read:   notes/powers-and-gcd/01-addition-chains.md
 * Check:  ./workbook check binary-chain
 * Stuck?  ./workbook hint binary-chain
 */
public final class BinaryChain implements ChainBuilder {
  @Override
  public long[] chain(long n) {
    throw new NotImplementedYet();
  }
}

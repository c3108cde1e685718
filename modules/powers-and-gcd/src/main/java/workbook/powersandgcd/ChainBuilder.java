package workbook.powersandgcd;

/** A way to choose an addition chain. */
public interface ChainBuilder {
  /**
   * Returns an addition chain for n: its numbers in increasing order, from 1 to n, each after the
   * first the sum of two earlier ones (or of one, taken twice).
   *
   * @throws IllegalArgumentException if n is less than 1
   */
  long[] chain(long n);
}

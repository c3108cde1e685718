package workbook.powersandgcd;

import java.util.function.BinaryOperator;

/** Raises anything that can be multiplied to a power, by following an addition chain. */
public interface ChainEvaluator {
  /**
   * Returns x to the power n, where n is the chain's last number, calling {@code multiply} exactly
   * once for each step of the chain.
   *
   * @param <T> what is multiplied: numbers, residues or matrices, for example
   * @param chain any addition chain, in increasing order from 1 to n; left unchanged
   * @param multiply an associative multiplication
   */
  <T> T power(T x, long[] chain, BinaryOperator<T> multiply);
}

package workbook.multiplication;

/**
 * A divide-and-conquer matrix multiplication that makes its recursive calls through a callback, so
 * that the grader can see which products of blocks it needs.
 */
@FunctionalInterface
public interface BlockMultiplier {
  /**
   * Returns the p × r product of the p × q matrix x and the q × r matrix y, where p, q and r are at
   * least 1. A matrix is an array of its rows. Entries wrap round as {@code long} arithmetic does.
   *
   * @param recurse stands for this very method: call it for every product of blocks. It has no base
   *     case of its own.
   */
  long[][] multiply(long[][] x, long[][] y, MatrixMultiplier recurse);

  /** Returns the whole algorithm: the multiplier whose callback is {@code step} again. */
  static MatrixMultiplier recursive(BlockMultiplier step) {
    return new MatrixMultiplier() {
      @Override
      public long[][] multiply(long[][] x, long[][] y) {
        return step.multiply(x, y, this);
      }
    };
  }
}

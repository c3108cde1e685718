package workbook.multiplication;

/**
 * A divide-and-conquer multiplication that makes its recursive calls through a callback, so that
 * the grader can see which smaller products it needs.
 */
@FunctionalInterface
public interface SplitMultiplier {
  /**
   * Returns x · y, in the base that they share. Their lengths may differ, and either may be zero.
   *
   * @param recurse stands for this very method: call it for every smaller product. It has no base
   *     case of its own.
   */
  Natural multiply(Natural x, Natural y, Multiplier recurse);

  /** Returns the whole algorithm: the multiplier whose callback is {@code step} again. */
  static Multiplier recursive(SplitMultiplier step) {
    return new Multiplier() {
      @Override
      public Natural multiply(Natural x, Natural y) {
        return step.multiply(x, y, this);
      }
    };
  }
}

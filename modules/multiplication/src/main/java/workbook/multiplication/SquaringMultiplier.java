package workbook.multiplication;

/** A way to multiply with nothing but squares and linear-time work. */
@FunctionalInterface
public interface SquaringMultiplier {
  /**
   * Returns a · b, in the base that they share, asking {@code squarer} for every square. Their
   * lengths may differ, and either may be zero.
   */
  Natural multiply(Natural a, Natural b, Squarer squarer);
}

package workbook.multiplication;

/** A way to multiply two natural numbers. */
@FunctionalInterface
public interface Multiplier {
  /**
   * Returns x · y, in the base that they share. Their lengths may differ, and either may be zero.
   */
  Natural multiply(Natural x, Natural y);
}

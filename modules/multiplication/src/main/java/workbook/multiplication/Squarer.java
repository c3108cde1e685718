package workbook.multiplication;

/** A way to square a natural number. */
@FunctionalInterface
public interface Squarer {
  /** Returns a², in the base of {@code a}. */
  Natural square(Natural a);
}

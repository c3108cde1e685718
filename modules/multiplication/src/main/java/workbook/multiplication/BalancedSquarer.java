package workbook.multiplication;

/** A {@link RecursiveSquarer} whose pruning can be turned on and off. */
@FunctionalInterface
public interface BalancedSquarer {
  /**
   * Returns a², asking {@code smaller} for the square of every shorter number that it needs.
   *
   * @param prune whether to leave out the call on the difference whenever the high part is one
   *     digit
   */
  Natural square(Natural a, boolean prune, Squarer smaller);
}

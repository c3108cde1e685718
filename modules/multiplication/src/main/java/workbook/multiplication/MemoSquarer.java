package workbook.multiplication;

/** A {@link RecursiveSquarer} that remembers the squares of short numbers. */
@FunctionalInterface
public interface MemoSquarer {
  /**
   * Returns a², asking {@code smaller} for the square of every shorter number that it needs.
   *
   * @param table starts empty, and is shared by all the calls that square one number
   */
  Natural square(Natural a, SquareTable table, Squarer smaller);
}

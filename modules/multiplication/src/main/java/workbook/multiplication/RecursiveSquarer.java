package workbook.multiplication;

/**
 * One call of a recursive squaring method. Wherever the method would call itself, it calls {@code
 * smaller} instead, so that whoever supplies {@code smaller} sees the whole tree of calls.
 */
@FunctionalInterface
public interface RecursiveSquarer {
  /** Returns a², asking {@code smaller} for the square of every shorter number that it needs. */
  Natural square(Natural a, Squarer smaller);

  /** Returns the complete method, in which {@code smaller} leads back to this step. */
  default Squarer recursing() {
    return new Squarer() {
      @Override
      public Natural square(Natural a) {
        return RecursiveSquarer.this.square(a, this);
      }
    };
  }
}

package workbook.multiplication;

import java.util.Optional;

/**
 * A place to keep the squares of short decimal numbers. It holds only what was stored in it. Both
 * methods take constant time, and throw {@link IllegalArgumentException} for a number with more
 * than {@link #MAX_DIGITS} digits.
 */
public interface SquareTable {
  /** The length of the longest numbers that have a place in the table. */
  int MAX_DIGITS = 5;

  /** Returns the square that was stored for {@code a}, if there is one. */
  Optional<Natural> find(Natural a);

  /** Keeps {@code square} as the square of {@code a}. */
  void store(Natural a, Natural square);
}

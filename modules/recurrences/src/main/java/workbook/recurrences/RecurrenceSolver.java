package workbook.recurrences;

/** Applies the master theorem. */
public interface RecurrenceSolver {
  /**
   * Solves T(n) = a·T(n/b) + n^d·(log n)^k. The case must be exact; the exponent may be off by one
   * part in a million.
   *
   * @param a the number of recursive calls
   * @param b the factor by which each call shrinks the input
   * @param d the power of n in the work outside the calls; neither its numerator nor its
   *     denominator is above 100
   * @param k the power of log n in that work, at most 100
   * @throws IllegalArgumentException if a &lt; 1, b ≤ 1, d &lt; 0 or k &lt; 0
   */
  Solution solve(int a, Fraction b, Fraction d, int k);
}

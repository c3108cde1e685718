package multiplication;

import java.util.Arrays;

/**
 * Multiplies polynomials with coefficients modulo {@link Residues#PRIME}, in O(n log n) time.
 *
 * <p>Since t^2h − r² = (t^h − r)(t^h + r), one product modulo the left side comes down to two of
 * half the size. The calls of each level are numbered from 0, and call k makes calls 2k and 2k + 1.
 */
final class Convolution {
  /** Stopping at up to three coefficients allows sizes of 3 · 2^k as well as 2^k. */
  private static final int LARGEST_LEAF = 3;

  private final int leafSize;
  private final int leaves;

  /** On every level, call k works modulo t^length − roots[k]². The roots are scaled. */
  private final long[] roots;

  private final long[] inverseRoots;
  private final long[] scratch = new long[2 * LARGEST_LEAF];

  /** Prepares for products that have at most the given number of coefficients. */
  Convolution(int coefficients) {
    int count = 1;
    while (count * LARGEST_LEAF < coefficients) {
      count *= 2;
    }
    leaves = count;
    leafSize = (coefficients - 1) / leaves + 1;
    long generator = Residues.scale(Residues.GENERATOR);
    long unity = Residues.power(generator, (Residues.PRIME - 1) / (2L * leaves));
    roots = rootTable(unity, leaves);
    inverseRoots = rootTable(Residues.power(unity, 2L * leaves - 1), leaves);
  }

  /** Returns the length that both arrays must have. */
  int size() {
    return leaves * leafSize;
  }

  /** Replaces u by u · v, and spoils v. Passing one array twice squares it, with less work. */
  void multiply(long[] u, long[] v) {
    multiply(u, v, 0, size(), 0);
    // Each level doubled the result, and the products at the leaves divided it by R.
    long inverseOfLeaves = Residues.PRIME - (Residues.PRIME - 1) / leaves;
    long correction = Residues.scale(Residues.scale(inverseOfLeaves));
    for (int i = 0; i < u.length; i++) {
      u[i] = Residues.multiply(u[i], correction);
    }
  }

  private void multiply(long[] u, long[] v, int lo, int length, int call) {
    long r = roots[call];
    if (length == leafSize) {
      multiplyDirectly(u, v, lo, Residues.multiply(r, r));
      return;
    }
    int half = length / 2;
    split(u, lo, half, r);
    if (v != u) {
      split(v, lo, half, r);
    }
    multiply(u, v, lo, half, 2 * call);
    multiply(u, v, lo + half, half, 2 * call + 1);
    join(u, lo, half, inverseRoots[call]);
  }

  /** Multiplies every pair of coefficients of a leaf, and then replaces t^leafSize by c. */
  private void multiplyDirectly(long[] u, long[] v, int lo, long c) {
    Arrays.fill(scratch, 0);
    for (int i = 0; i < leafSize; i++) {
      for (int j = 0; j < leafSize; j++) {
        scratch[i + j] = Residues.add(scratch[i + j], Residues.multiply(u[lo + i], v[lo + j]));
      }
    }
    for (int i = 0; i < leafSize; i++) {
      u[lo + i] = Residues.add(scratch[i], Residues.multiply(scratch[i + leafSize], c));
    }
  }

  /** Replaces a polynomial by its remainders modulo t^half − r and t^half + r. */
  private static void split(long[] u, int lo, int half, long r) {
    for (int i = lo; i < lo + half; i++) {
      long low = u[i];
      long high = Residues.multiply(u[i + half], r);
      u[i] = Residues.add(low, high);
      u[i + half] = Residues.subtract(low, high);
    }
  }

  /** Replaces the two remainders by twice the polynomial that has them. */
  private static void join(long[] u, int lo, int half, long inverseOfR) {
    for (int i = lo; i < lo + half; i++) {
      long left = u[i];
      long right = u[i + half];
      u[i] = Residues.add(left, right);
      u[i + half] = Residues.multiply(left - right, inverseOfR);
    }
  }

  /**
   * Returns the table in which cell 0 is 1, and cells 2k and 2k + 1 are square roots of cell k and
   * of its negative. Cell k is {@code unity}, of order 2 · length, raised to k with its bits
   * reversed.
   */
  private static long[] rootTable(long unity, int length) {
    long[] table = new long[length];
    table[0] = Residues.scale(1);
    for (int filled = 1; filled < length; filled *= 2) {
      long step = Residues.power(unity, length / (2 * filled));
      for (int k = 0; k < filled; k++) {
        table[filled + k] = Residues.multiply(table[k], step);
      }
    }
    return table;
  }
}

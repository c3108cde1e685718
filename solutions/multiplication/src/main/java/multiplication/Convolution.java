package multiplication;

/**
 * Multiplies polynomials modulo t^size − 1, with coefficients modulo {@link Residues#PRIME}, in
 * O(size · log size) time.
 *
 * <p>Since t^2h − r² = (t^h − r)(t^h + r), one product modulo the left side comes down to two of
 * half the size. The calls of each level are numbered from 0, and call k makes calls 2k and 2k + 1.
 */
final class Convolution {
  private final int size;

  /** The r of call k, scaled. It is the same on every level. */
  private final long[] roots;

  private final long[] inverseRoots;

  /** Prepares for polynomials with {@code size} coefficients: a power of two, and at least 2. */
  Convolution(int size) {
    long generator = Residues.scale(Residues.GENERATOR);
    long unity = Residues.power(generator, (Residues.PRIME - 1) / size);
    this.size = size;
    this.roots = rootTable(unity, size);
    this.inverseRoots = rootTable(Residues.power(unity, size - 1), size);
  }

  /** Replaces u by u · v, and spoils v. Passing one array twice squares it, with less work. */
  void multiply(long[] u, long[] v) {
    multiply(u, v, 0, size, 0);
    // Each level doubled the result, and the products at the leaves divided it by R.
    long inverseOfSize = Residues.PRIME - (Residues.PRIME - 1) / size;
    long correction = Residues.scale(Residues.scale(inverseOfSize));
    for (int i = 0; i < size; i++) {
      u[i] = Residues.multiply(u[i], correction);
    }
  }

  private void multiply(long[] u, long[] v, int lo, int length, int call) {
    int half = length / 2;
    split(u, lo, half, roots[call]);
    if (v != u) {
      split(v, lo, half, roots[call]);
    }
    if (half == 1) {
      u[lo] = Residues.multiply(u[lo], v[lo]);
      u[lo + 1] = Residues.multiply(u[lo + 1], v[lo + 1]);
    } else {
      multiply(u, v, lo, half, 2 * call);
      multiply(u, v, lo + half, half, 2 * call + 1);
    }
    join(u, lo, half, inverseRoots[call]);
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
      u[i + half] = Residues.multiply(Residues.subtract(left, right), inverseOfR);
    }
  }

  /**
   * Returns the table in which cell 0 is 1, and cells 2k and 2k + 1 are square roots of cell k and
   * of its negative. Cell k is {@code unity} raised to k with its bits reversed.
   */
  private static long[] rootTable(long unity, int size) {
    long[] table = new long[size / 2];
    table[0] = Residues.scale(1);
    for (int filled = 1; filled < table.length; filled *= 2) {
      long step = Residues.power(unity, size / (4 * filled));
      for (int k = 0; k < filled; k++) {
        table[filled + k] = Residues.multiply(table[k], step);
      }
    }
    return table;
  }
}

package multiplication;

/**
 * Arithmetic modulo one prime p of 62 bits. Every argument and result is from 0 to p − 1.
 *
 * <p>Products use Montgomery's method, which needs no division but yields a · b / R, where R = 2⁶⁴.
 * A constant is therefore stored <em>scaled</em>, as c · R: a product with it is then the true one.
 */
final class Residues {
  /** 29 · 2⁵⁷ + 1, so there is a root of unity of every order that is a power of two up to 2⁵⁷. */
  static final long PRIME = (29L << 57) + 1;

  /** The powers of this number run through all the residues but 0. */
  static final long GENERATOR = 3;

  /** 1/p modulo R, because (1 + k)(1 − k) = 1 − k², and R divides k² for k = p − 1. */
  private static final long PRIME_INVERSE = 2 - PRIME;

  private Residues() {}

  static long add(long a, long b) {
    return lift(a + b - PRIME);
  }

  static long subtract(long a, long b) {
    return lift(a - b);
  }

  /** Returns a · b / R. Here a may also be negative, down to −p. */
  static long multiply(long a, long b) {
    // q · p has the same low 64 bits as a · b, so their difference is a multiple of R. Both high
    // halves are at most p/2 in size, which keeps the quotient between −p and p.
    long q = a * (b * PRIME_INVERSE);
    return lift(Math.multiplyHigh(a, b) - Math.multiplyHigh(q, PRIME));
  }

  /** Returns a · R. It is slow, and meant for constants. */
  static long scale(long a) {
    long scaled = a;
    for (int bit = 0; bit < Long.SIZE; bit++) {
      scaled = add(scaled, scaled);
    }
    return scaled;
  }

  /** Raises a scaled number to a power, by repeated squaring. The result is scaled too. */
  static long power(long scaled, long exponent) {
    long result = scale(1);
    long square = scaled;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) == 1) {
        result = multiply(result, square);
      }
      square = multiply(square, square);
    }
    return result;
  }

  /** Adds p to a negative number, without a branch that the processor would have to guess. */
  private static long lift(long a) {
    return a + ((a >> 63) & PRIME);
  }
}

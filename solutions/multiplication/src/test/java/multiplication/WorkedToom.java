package multiplication;

/** One step of Toom-3 on numbers of six digits, as its chapter works it, with every value kept. */
record WorkedToom(long[] p, long[] q, long[] w, long even, long odd, long[] coefficients) {
  static WorkedToom of(long x, long y) {
    long[] p = values(x);
    long[] q = values(y);
    long[] w = new long[p.length];
    for (int i = 0; i < w.length; i++) {
      w[i] = p[i] * q[i];
    }
    long even = (w[1] + w[2]) / 2;
    long odd = (w[1] - w[2]) / 2;
    long c2 = even - w[0] - w[4];
    long c3 = (w[3] - w[0] - 4 * c2 - 16 * w[4] - 2 * odd) / 6;
    return new WorkedToom(p, q, w, even, odd, new long[] {w[0], odd - c3, c2, c3, w[4]});
  }

  /** Returns the values at 0, 1, −1, 2 and ∞. */
  private static long[] values(long x) {
    long x0 = x % 100;
    long x1 = x / 100 % 100;
    long x2 = x / 10_000;
    return new long[] {x0, x0 + x1 + x2, x0 - x1 + x2, x0 + 2 * x1 + 4 * x2, x2};
  }
}

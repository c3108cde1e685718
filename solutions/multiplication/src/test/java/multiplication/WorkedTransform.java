package multiplication;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import workbook.site.svg.Ink;
import workbook.site.svg.Tree;

/** One call of the FFT chapter's pseudocode, for N = 4, p = 17 and ω = 4. */
record WorkedTransform(long[] product, Tree tree) {
  private static final int N = 4;
  private static final int P = 17;
  private static final long[] POWERS = {1, 4, 16, 13};
  private static final long HALF = 9;

  static WorkedTransform of(long[] u, long[] v) {
    return call(u, v, 0);
  }

  /** Writes coefficients as the chapter does. */
  static String show(long[] u) {
    String list = Arrays.stream(u).mapToObj(Long::toString).collect(Collectors.joining(", "));
    return u.length == 1 ? list : "(" + list + ")";
  }

  private static WorkedTransform call(long[] u, long[] v, int e) {
    if (u.length == 1) {
      return result(u, v, e, new long[] {u[0] * v[0] % P}, List.of());
    }
    long r = POWERS[e / 2];
    WorkedTransform left = call(reduce(u, r), reduce(v, r), e / 2);
    WorkedTransform right = call(reduce(u, -r), reduce(v, -r), e / 2 + N / 2);
    int h = u.length / 2;
    long[] w = new long[u.length];
    for (int i = 0; i < h; i++) {
      w[i] = (left.product[i] + right.product[i]) * HALF % P;
      w[h + i] =
          Math.floorMod((left.product[i] - right.product[i]) * HALF * POWERS[(N - e / 2) % N], P);
    }
    return result(u, v, e, w, List.of(left.tree, right.tree));
  }

  private static long[] reduce(long[] u, long r) {
    long[] remainder = new long[u.length / 2];
    Arrays.setAll(remainder, i -> Math.floorMod(u[i] + r * u[i + remainder.length], P));
    return remainder;
  }

  private static WorkedTransform result(long[] u, long[] v, int e, long[] w, List<Tree> calls) {
    String power = u.length == 1 ? "t" : u.length == 2 ? "t²" : "t⁴";
    String constant = e < N / 2 ? " − " + POWERS[e] : " + " + (P - POWERS[e]);
    String label = "mod " + power + constant + "\n" + show(u) + " × " + show(v) + "\n= " + show(w);
    return new WorkedTransform(w, new Tree(label, calls.isEmpty() ? Ink.GREEN : Ink.BLUE, calls));
  }
}

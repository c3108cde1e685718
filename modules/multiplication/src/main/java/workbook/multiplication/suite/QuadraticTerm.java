package workbook.multiplication.suite;

import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import workbook.harness.CheckFailure;
import workbook.harness.Verdict;

/**
 * Finds quadratic work that hides under a large constant or linear cost.
 *
 * <p>A ceiling cannot: at these sizes, Karatsuba's method down to single digits takes more steps
 * than the schoolbook method. But for steps T(n) = a·n^e + b·n + c, the combination T(4n) − 3T(2n)
 * + 2T(n) has no trace of b or c. It triples when n doubles if e = log₂3, and quadruples if e = 2.
 */
final class QuadraticTerm {
  /** Near enough to 4 to allow for rounding lengths up to whole words of packed digits. */
  private static final double LEAST_FACTOR = 3.8;

  private QuadraticTerm() {}

  /** Fails if a family's steps, at five or more doubling sizes, have a quadratic term. */
  static void refuse(String family, SortedMap<Integer, Long> steps) {
    if (steps.size() >= 5 && isIn(List.copyOf(steps.values()))) {
      throw new CheckFailure(Verdict.TOO_SLOW, "on " + family + "\n" + explain(steps));
    }
  }

  /**
   * Tells whether the combination quadruples at every doubling. It does so once, but not twice,
   * when the sizes pass the end of a large base case.
   */
  static boolean isIn(List<Long> steps) {
    for (int i = 0; i + 3 < steps.size(); i++) {
      long before = curvature(steps, i);
      if (before <= 0 || curvature(steps, i + 1) < LEAST_FACTOR * before) {
        return false;
      }
    }
    return true;
  }

  private static long curvature(List<Long> steps, int i) {
    return steps.get(i + 2) - 3 * steps.get(i + 1) + 2 * steps.get(i);
  }

  private static String explain(SortedMap<Integer, Long> steps) {
    StringBuilder text = new StringBuilder("%12s %18s".formatted("n", "steps") + "\n");
    steps.forEach(
        (n, taken) -> text.append(String.format(Locale.ROOT, "%,12d %,18d", n, taken) + "\n"));
    return text
        + "Apart from a fixed and a linear cost, these steps quadruple when n doubles.\n"
        + "So they grow like n², and the bound is n^1.585.";
  }
}

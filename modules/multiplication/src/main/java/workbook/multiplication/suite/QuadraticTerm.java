package workbook.multiplication.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import workbook.harness.CheckFailure;
import workbook.harness.Verdict;
import workbook.harness.cost.Family;
import workbook.harness.cost.Scaling;
import workbook.harness.cost.Trial;

/**
 * Finds quadratic work that hides under a large constant or linear cost.
 *
 * <p>A ceiling cannot: at these sizes, Karatsuba's method down to single digits takes more steps
 * than the schoolbook method. But for steps T(n) = a·n^e + b·n + c, the combination T(4n) − 3T(2n)
 * + 2T(n) has no trace of b or c. It triples when n doubles if e = log₂3, and quadruples if e = 2.
 */
final class QuadraticTerm {
  private static final String FAMILY = "all nines";

  /** Near enough to 4 to allow for rounding lengths up to whole words of packed digits. */
  private static final double LEAST_FACTOR = 3.8;

  private QuadraticTerm() {}

  /** Measures a family at five doubling sizes, and fails if its steps have a quadratic term. */
  static void refuse(Scaling scaling, Family nines, List<Integer> sizes, long budget) {
    scaling.on(FAMILY, nines);
    List<Long> steps = new ArrayList<>();
    for (int n : sizes) {
      Trial trial = scaling.measure(FAMILY, n, budget);
      if (trial.failure().isPresent()) {
        throw trial.failure().get();
      }
      steps.add(trial.sample().steps());
    }
    if (isIn(steps)) {
      throw new CheckFailure(Verdict.TOO_SLOW, explain(sizes, steps));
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

  private static String explain(List<Integer> sizes, List<Long> steps) {
    StringBuilder text = new StringBuilder("on " + FAMILY + "\n");
    text.append(String.format(Locale.ROOT, "%12s %18s", "n", "steps")).append('\n');
    for (int i = 0; i < sizes.size(); i++) {
      text.append(String.format(Locale.ROOT, "%,12d %,18d", sizes.get(i), steps.get(i)));
      text.append('\n');
    }
    return text
        + "Apart from a fixed and a linear cost, these steps quadruple when n doubles.\n"
        + "So they grow like n², and the bound is n^1.585.";
  }
}

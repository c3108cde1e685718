package workbook.powersandgcd.suite;

import java.util.Optional;
import workbook.harness.CheckFailure;
import workbook.harness.Verdict;
import workbook.harness.experiment.Experiment;
import workbook.harness.experiment.Findings;
import workbook.harness.experiment.Lab;
import workbook.powersandgcd.ChainBuilder;

/** Runs the three methods and the search over a range of n, and compares their lengths. */
final class ChainsExperiment implements Experiment {
  /** Twice 1111, the fourth number whose double takes no more steps than it does. */
  private static final int SEARCHED = 2222;

  private static final int BUILT = PowerTreeSuite.LARGEST;
  private static final Optional<String> NULL = Optional.of("it returned null");

  @Override
  public String name() {
    return "chains";
  }

  @Override
  public String summary() {
    return "where the binary method, the factor method and the power tree lose";
  }

  @Override
  public Findings run(Lab lab) {
    Lengths binary = measure(lab, "binary", BUILT, new BinaryChainSuite());
    Lengths factor = measure(lab, "factor", BUILT, new FactorChainSuite());
    int[] parents = lab.answer(PowerTreeSuite.class).parents(BUILT);
    stopAt(parents == null ? NULL : Trees.fault(parents, BUILT), "power-tree", BUILT);
    Lengths tree = new Lengths("tree", BUILT, n -> Trees.path(parents, n).length - 1);
    Lengths shortest = measure(lab, "shortest", SEARCHED, new ShortestChainSuite());
    return new ChainFacts(binary, factor, tree, shortest).findings();
  }

  private static Lengths measure(Lab lab, String method, int limit, ChainSuite suite) {
    String exercise = method + "-chain";
    ChainBuilder builder = lab.answer(suite.getClass());
    return new Lengths(
        method,
        limit,
        n -> {
          if (n % (limit / 100) == 1) {
            lab.progress(exercise, n, limit);
          }
          long[] chain = builder.chain(n);
          stopAt(chain == null ? NULL : suite.fault(chain, n), exercise, n);
          return chain.length - 1;
        });
  }

  private static void stopAt(Optional<String> fault, String exercise, int n) {
    if (fault.isPresent()) {
      throw new CheckFailure(
          Verdict.WRONG_ANSWER,
          "The answer to %s is wrong for %s: %s.\nMend it first: ./workbook check %s"
              .formatted(exercise, n, fault.get(), exercise));
    }
  }
}

package workbook.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import workbook.grader.compile.AnswerCompiler;
import workbook.grader.source.SourceFolder;
import workbook.grader.source.Submission;
import workbook.harness.Attempt;
import workbook.harness.Course;
import workbook.harness.Exercise;
import workbook.harness.Outing;
import workbook.harness.cost.Quantity;
import workbook.harness.cost.Scaling;
import workbook.harness.cost.Trial;
import workbook.meter.Meter;

/** The time of each reference answer with the meter and without, on its largest graded input. */
final class MeterOverhead {
  private static final long NANOS_EACH = 300_000_000;

  /** The two take turns, so that neither is timed only while it waits to be compiled. */
  private static final int TURNS = 3;

  private static final int LEAST_RUNS = 5;

  private record Pair(Exercise exercise, double metered, double plain) {}

  private MeterOverhead() {}

  static List<Row> measure(Path clone) {
    Submission reference = new SourceFolder(clone.resolve("solutions")).read();
    AnswerCompiler compiler = new AnswerCompiler();
    List<Pair> pairs = new ArrayList<>();
    for (Exercise exercise : Course.load().exercises()) {
      Outing outing = new Outing(exercise, new Attempt(compiler.compile(exercise, reference), 1));
      List<Scaling> metered = ofSteps(outing.meteredCosts());
      if (!metered.isEmpty()) {
        Scaling plain = ofSteps(outing.plainCosts()).get(0);
        double with = Double.MAX_VALUE;
        double without = Double.MAX_VALUE;
        for (int turn = 0; turn < TURNS; turn++) {
          with = Math.min(with, best(metered.get(0)));
          without = Math.min(without, best(plain));
        }
        Pair pair = new Pair(exercise, with, without);
        System.err.printf(
            "%-28s metered %.3f ms, ×%.2f%n",
            exercise, 1e3 * pair.metered, pair.metered / pair.plain);
        pairs.add(pair);
      }
    }
    pairs.sort(Comparator.comparing(pair -> pair.metered / pair.plain));
    return List.of(
        row("the median of " + pairs.size(), pairs.get(pairs.size() / 2)),
        row("the worst", pairs.get(pairs.size() - 1)));
  }

  private static Row row(String which, Pair pair) {
    String what = "metered code, " + which + ": `" + pair.exercise + "`";
    return Row.atMost(3, what, pair.metered, "unmetered", pair.plain);
  }

  private static List<Scaling> ofSteps(List<Scaling> costs) {
    return costs.stream().filter(cost -> cost.quantity().equals(Quantity.STEPS)).toList();
  }

  /** The least seconds spent inside the answer, whose results the suite checks each time. */
  private static double best(Scaling cost) {
    int n = cost.gradedSizes().get(cost.gradedSizes().size() - 1);
    String family = cost.families().get(0);
    long least = Long.MAX_VALUE;
    long start = System.nanoTime();
    for (int run = 0; run < LEAST_RUNS || System.nanoTime() - start < NANOS_EACH; run++) {
      Trial trial = Meter.onDeepStack(() -> cost.measure(family, n, Scaling.SAFETY_BUDGET));
      if (trial.failure().isPresent()) {
        throw trial.failure().get();
      }
      least = Math.min(least, trial.sample().nanos());
    }
    return least / 1e9;
  }
}

package workbook.harness.cost;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import workbook.harness.CheckFailure;
import workbook.harness.Verdict;
import workbook.meter.Hotspot;
import workbook.meter.Limits;
import workbook.meter.Mode;

/**
 * Decides a cost check. Only the largest sizes count, so a fixed cost of setting up does no harm.
 * The growth rule fails a wrong order with a small constant; the ceiling fails one that hides its
 * growth under idle work.
 */
public final class Judge {
  /** Counting by line is slow, so a size is profiled only if it took at most this many steps. */
  private static final long QUICK_TO_PROFILE = 50_000_000;

  private static final long PROFILE_BUDGET = 300_000_000;

  private static final int REDRAWS = 8;
  private static final int SMALLEST_SHOWN = 8;

  private final Scaling scaling;
  private final String family;
  private final boolean space;
  private final List<Growth.Row> rows = new ArrayList<>();

  private Judge(Scaling scaling, String family) {
    this.scaling = scaling;
    this.family = family;
    this.space = scaling.quantity().isSpace();
  }

  /**
   * Runs every family at every size, and then the inputs at the limits.
   *
   * @return for each family, a line on how it stands to the ceiling
   * @throws CheckFailure at the first family with a wrong result or cost
   */
  public static List<String> verify(Scaling scaling) {
    List<String> margins = new ArrayList<>();
    scaling.families().forEach(family -> margins.add(new Judge(scaling, family).judge()));
    scaling
        .extremes()
        .forEach(extreme -> margins.add(new Judge(scaling, extreme.name()).judge(extreme)));
    return List.copyOf(margins);
  }

  private String judge(Scaling.Extreme extreme) {
    Trial trial = scaling.measure(extreme);
    CostReport report = new CostReport(scaling, family, new Growth(rows));
    long cost = scaling.quantity().in(trial.sample());
    if (trial.failure().isPresent()) {
      if (scaling.ranOutOfRoom()) {
        scaling.reload();
        return "on " + family + ": left out, for want of memory or stack";
      }
      CheckFailure failure = trial.failure().get();
      throw isOverBudget(failure)
          ? scaling.bench().reported(failure, report.describeOverrun(extreme))
          : scaling.bench().placed(failure, report.place(extreme.n()), Optional::empty);
    } else if (cost <= scaling.allowance(extreme)) {
      return report.margin(extreme, cost);
    }
    throw new CheckFailure(
        space ? Verdict.TOO_MUCH_MEMORY : Verdict.TOO_SLOW, report.describeOverrun(extreme));
  }

  private String judge() {
    for (int n : scaling.gradedSizes()) {
      Trial trial = scaling.measure(family, n, scaling.budget());
      if (trial.failure().isPresent()) {
        throw explain(n, trial.failure().get());
      }
      rows.add(row(n, trial));
    }
    Growth growth = new Growth(rows);
    CostReport report = new CostReport(scaling, family, growth);
    if (growth.last().cost() > scaling.allowance()
        || (scaling.judgesGrowth() && !growth.fits(scaling.bound()) && !wasChance(growth))) {
      throw tooCostly(report.describe(Optional.empty()));
    }
    if (scaling.judgesGrowth() && !space) {
      OptionalDouble hidden = HiddenTerm.exponent(rows, scaling.bound());
      if (hidden.isPresent() && hasHiddenTermAt(3 / 4.0) && hasHiddenTermAt(7 / 8.0)) {
        // No line is named: the costliest belongs to the term that hides the other.
        throw new CheckFailure(Verdict.TOO_SLOW, report.describeHiddenTerm(hidden.getAsDouble()));
      }
    }
    if (!scaling.allowsLogFactor() && growth.hasLogFactor(scaling.bound())) {
      throw tooCostly(report.describeLogFactor());
    }
    return report.margin();
  }

  /**
   * Whether a hidden term also shows on other inputs, at this fraction of each size and on a fresh
   * answer. Then it is no accident. It does not if the family does not come in those sizes.
   */
  private boolean hasHiddenTermAt(double fraction) {
    List<Growth.Row> between = new ArrayList<>();
    try {
      startAfresh();
      for (Growth.Row row : rows.subList(rows.size() - HiddenTerm.SIZES, rows.size())) {
        int n = (int) (fraction * row.n());
        Trial trial = scaling.redraw(family, n, 1);
        if (trial.failure().isPresent()) {
          scaling.reload();
          return false;
        }
        between.add(row(n, trial));
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException noSuchSize) {
      return false;
    }
    return HiddenTerm.exponent(between, scaling.bound()).isPresent();
  }

  /**
   * Whether the growth looks steep only because the smaller input happened to be an easy one. Other
   * inputs of that size are tried on a fresh answer, which has kept nothing from the largest.
   */
  private boolean wasChance(Growth growth) {
    Growth.Row base = growth.base();
    startAfresh();
    for (int draw = 1; draw <= REDRAWS; draw++) {
      Trial trial = scaling.redraw(family, base.n(), draw);
      Growth.Row harder = row(base.n(), trial);
      if (trial.failure().isPresent() || harder.cost() == base.cost()) {
        return false; // An equal cost shows that this family is not random.
      }
      if (new Growth(List.of(harder, growth.last())).fits(scaling.bound())) {
        return true;
      }
    }
    return false;
  }

  /** Loads the answer anew, and makes a first call that does not count: it may build tables. */
  private void startAfresh() {
    scaling.reload();
    scaling.redraw(family, rows.get(0).n(), 0);
  }

  private Growth.Row row(int n, Trial trial) {
    return new Growth.Row(n, scaling.quantity().in(trial.sample()), trial.sample().steps());
  }

  private CheckFailure explain(int n, CheckFailure failure) {
    CostReport report = new CostReport(scaling, family, new Growth(rows));
    if (isOverBudget(failure) && !rows.isEmpty()) {
      CheckFailure table = tooCostly(report.describe(Optional.of(n)));
      // An overrun that the smaller sizes foretold needs no search for a stuck loop.
      boolean foretold = new Growth(rows).nextCost() >= scaling.budget();
      return foretold ? table : scaling.bench().reported(failure, table.explanation());
    }
    return scaling.bench().placed(failure, report.place(n), () -> smaller(failure.verdict()));
  }

  /** A failure of this kind below the graded sizes, if the first of those failed. */
  private Optional<CheckFailure> smaller(Verdict verdict) {
    CostReport report = new CostReport(scaling, family, new Growth(rows));
    for (int n = SMALLEST_SHOWN; rows.isEmpty() && n < scaling.gradedSizes().get(0); n *= 2) {
      scaling.reload();
      Optional<CheckFailure> failure;
      try {
        failure = scaling.measure(family, n, scaling.budget()).failure();
      } catch (RuntimeException noSuchSize) {
        continue;
      }
      if (failure.isPresent() && failure.get().verdict() == verdict) {
        return Optional.of(scaling.bench().placed(failure.get(), report.place(n), Optional::empty));
      }
    }
    return Optional.empty();
  }

  /** Runs the last size again, and stops it on its way to the peak to see what it holds. */
  private String largestThing() {
    Growth.Row last = rows.get(rows.size() - 1);
    scaling.reload();
    Limits limits = new Limits(scaling.budget(), last.cost() * 3 / 4);
    Trial trial = scaling.measure(family, last.n(), Mode.SPACE, limits);
    return scaling
        .bench()
        .largestThing(trial)
        .map(sentence -> "\nOn the way to that peak, t" + sentence.substring(1))
        .orElse("");
  }

  private boolean isOverBudget(CheckFailure failure) {
    return failure.verdict() == Verdict.TOO_SLOW && scaling.quantity().isSteps();
  }

  private CheckFailure tooCostly(String report) {
    if (space) {
      return new CheckFailure(Verdict.TOO_MUCH_MEMORY, report + largestThing());
    }
    boolean steps = scaling.quantity().isSteps();
    return new CheckFailure(
        Verdict.TOO_SLOW, report + (steps ? CostReport.costliestLine(profile()) : ""));
  }

  /** Runs again, line by line, at the largest size that is quick. */
  private List<Hotspot> profile() {
    int n = rows.get(0).n();
    for (Growth.Row row : rows) {
      if (row.steps() <= QUICK_TO_PROFILE) {
        n = row.n();
      }
    }
    return scaling
        .measure(family, n, Mode.PROFILE, Limits.ofSteps(PROFILE_BUDGET))
        .sample()
        .hotspots();
  }
}

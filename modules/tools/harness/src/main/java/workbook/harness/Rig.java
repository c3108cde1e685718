package workbook.harness;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import workbook.harness.cost.Bench;
import workbook.harness.cost.Judge;
import workbook.harness.cost.Scaling;
import workbook.harness.cost.Trial;
import workbook.harness.notation.Notation;
import workbook.meter.Limits;
import workbook.meter.Mode;

/** Connects one instance of a suite, and so one check, to a freshly loaded answer. */
final class Rig<A> implements Bench {
  private final Suite<A> suite;
  private final Exercise exercise;
  private final Attempt attempt;
  private final boolean metered;
  private final Consumer<Scaling> judge;
  private Probe<A> probe;
  private Mode mode = Mode.STEPS;
  private Gauge trialGauge;
  private Notation notation;

  /** A rig that grades: metered, and judging each cost that the suite asks it to verify. */
  Rig(Suite<A> suite, Exercise exercise, Attempt attempt) {
    this(suite, exercise, attempt, true, scaling -> attempt.remark(Judge.verify(scaling)));
  }

  Rig(
      Suite<A> suite,
      Exercise exercise,
      Attempt attempt,
      boolean metered,
      Consumer<Scaling> judge) {
    this.suite = suite;
    this.exercise = exercise;
    this.attempt = attempt;
    this.metered = metered;
    this.judge = judge;
  }

  Probe<A> probe() {
    if (probe == null) {
      probe = load();
    }
    return probe;
  }

  Attempt attempt() {
    return attempt;
  }

  /** The topic's notation, in terms of the same copy of its classes as the suite's. */
  Notation notation() {
    if (notation == null) {
      try {
        String topic = exercise.topic().getClass().getName();
        notation = ((Topic) Instances.create(suite.contract().getClassLoader(), topic)).notation();
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    return notation;
  }

  /** Fails the last call, and points out when it goes right on an answer never called before. */
  CheckFailure mismatch(Object actual, Object expected, String why) {
    CheckFailure failure = probe().wrong(why);
    Optional<Call> last = probe().lastCall().filter(Call::isSelfContained);
    if (last.isPresent()
        && last.get().hasReturned()
        && Call.same(last.get().result(), actual)
        && rightWhenFresh(last.get(), expected)) {
      return new CheckFailure(
          failure.verdict(),
          failure.explanation()
              + "\nAs a first call it gives the right result: a field keeps something from"
              + " earlier calls.");
    }
    return failure;
  }

  <T> T setUp(Supplier<T> calls) {
    Gauge counting = probe().swap(new Gauge(Limits.ofSteps(Scaling.SAFETY_BUDGET), true));
    try {
      return calls.get();
    } finally {
      probe.swap(counting);
    }
  }

  void tally(long amount) {
    if (trialGauge != null) {
      trialGauge.tally(amount);
    }
  }

  @Override
  public Random random(String purpose) {
    return new Random(attempt.seed() * 1_000_003 + purpose.hashCode());
  }

  @Override
  public Trial run(Mode wanted, Limits limits, boolean perCall, Runnable calls) {
    if (wanted != mode) {
      mode = wanted;
      probe = null;
    }
    trialGauge = new Gauge(limits, perCall);
    Gauge outside = probe().swap(trialGauge);
    try {
      calls.run();
      return new Trial(trialGauge.sample(), Optional.empty());
    } catch (CheckFailure failure) {
      return new Trial(trialGauge.sample(), Optional.of(failure));
    } finally {
      probe.swap(outside);
      trialGauge = null;
    }
  }

  @Override
  public void reload() {
    probe = null;
  }

  @Override
  public void verify(Scaling scaling) {
    judge.accept(scaling);
  }

  private boolean rightWhenFresh(Call call, Object expected) {
    try {
      return Call.same(call.method().invoke(load().answer(), call.arguments()), expected);
    } catch (ReflectiveOperationException failsAgain) {
      return false;
    }
  }

  private Probe<A> load() {
    ClassLoader parent = suite.contract().getClassLoader();
    ClassLoader loader =
        metered ? attempt.loadMetered(mode, suite.bans(), parent) : attempt.loadPlain(parent);
    return new Probe<>(attempt, loader, exercise.answerName(), suite.contract(), this::advice);
  }

  private String advice(Call call) {
    Optional<List<String>> words = suite.runArguments(call.method(), call.arguments());
    return words
        .flatMap(arguments -> RunCommandLine.of(exercise, arguments))
        .map(command -> "\ntry it:  " + command)
        .orElse("");
  }
}

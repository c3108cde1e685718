package workbook.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import workbook.harness.cost.Bench;
import workbook.harness.cost.Bound;
import workbook.harness.cost.Judge;
import workbook.harness.cost.Quantity;
import workbook.harness.cost.Scaling;
import workbook.harness.cost.Trial;
import workbook.harness.internal.call.AnswerProxy;
import workbook.harness.internal.call.Call;
import workbook.harness.internal.call.Caller;
import workbook.harness.internal.call.CostTotal;
import workbook.harness.internal.call.Ending;
import workbook.harness.internal.call.Reflection;
import workbook.harness.internal.call.Values;
import workbook.harness.notation.Display;
import workbook.harness.notation.Notation;
import workbook.meter.Limits;
import workbook.meter.Meter;
import workbook.meter.Mode;
import workbook.meter.Stop;

/** Connects one instance of a suite, and so one check, to a freshly loaded answer. */
final class RunningCheck<A> implements Bench, Caller {
  private static final int MOST_UNAFFORDABLE = 3;

  private final Suite<A> suite;
  private final Exercise exercise;
  private final Attempt attempt;
  private final boolean metered;
  private final Consumer<Scaling> judge;
  private final List<Scaling> costs = new ArrayList<>();
  private final ConfirmedCalls confirmed = new ConfirmedCalls();
  private AnswerProxy<A> proxy;
  private int unaffordable;
  private long stepsBeforeCall;
  private boolean called;
  private boolean grades;
  private Mode mode = Mode.STEPS;
  private CostTotal trialTotal;
  private Notation notation;

  /** A check that grades: metered, and judging each cost that the suite asks it to verify. */
  RunningCheck(Suite<A> suite, Exercise exercise, Attempt attempt) {
    this(suite, exercise, attempt, true, scaling -> attempt.remark(Judge.verify(scaling)));
    grades = true;
  }

  RunningCheck(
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

  AnswerProxy<A> proxy() {
    if (proxy == null) {
      proxy = load();
    }
    return proxy;
  }

  boolean grades() {
    return grades;
  }

  Attempt attempt() {
    return attempt;
  }

  /** The topic's notation, in terms of the same copy of its classes as the suite's. */
  Notation notation() {
    if (notation == null) {
      try {
        String topic = exercise.topic().getClass().getName();
        notation = ((Topic) Reflection.create(suite.getClass().getClassLoader(), topic)).notation();
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    return notation;
  }

  Exercise exercise() {
    return exercise;
  }

  /** Fails the last call, and keeps what was expected if {@code actual} is that call's result. */
  CheckFailure mismatch(Object actual, Object expected, String why) {
    CheckFailure failure = proxy().wrong(why);
    boolean ofResult =
        proxy
            .lastCall()
            .filter(c -> c.hasReturned() && Values.same(c.result(), actual))
            .isPresent();
    return ofResult
        ? failure.reworded(failure.explanation(), incident -> incident.expecting(expected))
        : failure;
  }

  /** Makes a call again on a freshly loaded answer, after the check has ended. */
  Trial again(Call call, Mode wanted, Limits limits) {
    reload();
    return run(wanted, limits, true, () -> makeAgain(call));
  }

  private void makeAgain(Call call) {
    try {
      call.makeOn(proxy().answer());
    } catch (ReflectiveOperationException e) {
      if (Reflection.unwrap(e) instanceof CheckFailure failure) {
        throw failure;
      }
      throw new IllegalStateException(e);
    }
  }

  /**
   * Notes that this value was as expected. If it is the last call's result, that can be repeated.
   */
  void confirmed(Object value) {
    if (proxy != null && trialTotal == null && !Meter.measuring()) {
      proxy
          .lastCall()
          .ifPresent(call -> confirmed.add(call, value, attempt.steps() - stepsBeforeCall));
    }
  }

  void repeatCalls() {
    confirmed.repeat(
        proxy().answer(),
        (actual, expected) -> {
          throw mismatch(
              actual, expected, "expected " + Display.of(expected) + ", as it gave before");
        });
  }

  void ifAffordable(Runnable calls) {
    if (unaffordable == MOST_UNAFFORDABLE) {
      return;
    }
    try {
      calls.run();
    } catch (CheckFailure failure) {
      if (!ranOutOfRoom() && !proxy().lastCallRanOutOf(Stop.Kind.STEPS)) {
        throw failure;
      }
      if (unaffordable++ == 0) {
        attempt.remark(List.of("Some large inputs cost this answer too much, and were left out."));
      }
      CostTotal total = proxy.swap(null);
      proxy = load(); // The stopped call may have left the answer's fields half changed.
      proxy.swap(total);
    }
  }

  /** Loads the answer anew if it does not yet report what it touches. A trial keeps its mode. */
  void watchForRaces() {
    if (trialTotal == null && mode != Mode.RACES) {
      mode = Mode.RACES;
      if (proxy != null) {
        CostTotal total = proxy.swap(null);
        proxy = load();
        proxy.swap(total);
      }
    }
  }

  Scaling startCost(Quantity quantity, Bound bound) {
    Scaling scaling = new Scaling(this, quantity, bound);
    costs.add(scaling);
    return scaling;
  }

  /** Refuses to pass a check that judged nothing, which is a mistake in its suite. */
  void finish(boolean isCost) {
    if (!costs.stream().allMatch(Scaling::wasUsed)) {
      throw suiteFault("It starts a cost check, but never calls verify().");
    }
    if (isCost && !called) {
      throw suiteFault("It is marked @Cost, but never calls the answer.");
    }
  }

  <T> T setUp(Supplier<T> calls) {
    CostTotal counting = proxy().swap(new CostTotal(Limits.ofSteps(Scaling.SAFETY_BUDGET), true));
    try {
      return calls.get();
    } finally {
      proxy.swap(counting);
    }
  }

  void tally(long amount) {
    if (trialTotal != null) {
      trialTotal.tally(amount);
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
      proxy = null;
    }
    trialTotal = new CostTotal(limits, perCall);
    CostTotal outside = proxy().swap(trialTotal);
    try {
      calls.run();
      return new Trial(trialTotal.sample(), Optional.empty());
    } catch (CheckFailure failure) {
      return new Trial(trialTotal.sample(), Optional.of(failure));
    } finally {
      proxy.swap(outside);
      trialTotal = null;
    }
  }

  @Override
  public void reload() {
    proxy = null;
  }

  @Override
  public void verify(Scaling scaling) {
    judge.accept(scaling);
  }

  @Override
  public boolean ranOutOfRoom() {
    return proxy().lastCallRanOutOf(Stop.Kind.MEMORY) || proxy().lastCallRanOutOf(Stop.Kind.DEPTH);
  }

  @Override
  public void calling(AnswerProxy<?> through) {
    called = true;
    stepsBeforeCall = attempt.steps();
    attempt.calling(through);
  }

  @Override
  public void took(long steps) {
    attempt.took(steps);
  }

  @Override
  public boolean defines(String className) {
    return attempt.defines(className);
  }

  @Override
  public boolean isGiven(String className) {
    return exercise.course().givenCode().includes(className);
  }

  @Override
  public CheckFailure failure(Verdict verdict, Ending ending, String text) {
    return CallFailure.of(this, suite, verdict, ending, text);
  }

  @Override
  public CheckFailure placed(
      CheckFailure failure, String place, Supplier<Optional<CheckFailure>> smaller) {
    return failure.reworded(
        place + "\n" + failure.explanation(), incident -> incident.under(place, smaller));
  }

  @Override
  public CheckFailure reported(CheckFailure stop, String report) {
    return stop.reworded(report, incident -> incident.behind(report));
  }

  @Override
  public Optional<String> largestThing(Trial trial) {
    return trial.failure().flatMap(CheckFailure::largestThing);
  }

  private static CheckFailure suiteFault(String mistake) {
    return new CheckFailure(
        Verdict.CRASHED, "This check has a fault in its suite, not in the answer. " + mistake);
  }

  private AnswerProxy<A> load() {
    ClassLoader parent = suite.getClass().getClassLoader();
    ClassLoader loader =
        metered ? attempt.loadMetered(mode, suite.bans(), parent) : attempt.loadPlain(parent);
    return new AnswerProxy<>(this, loader, exercise.answerName(), suite.contract());
  }
}

package workbook.harness.cost;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import workbook.harness.input.Input;
import workbook.meter.Limits;
import workbook.meter.Mode;

/**
 * The declaration of a cost check. A suite names sizes, a ceiling and families, and ends with
 * {@link #verify}.
 */
public final class Scaling {
  /** The steps that end a runaway where steps are not what is judged. */
  public static final long SAFETY_BUDGET = 2_000_000_000;

  /** No size is stopped sooner, however low the ceiling, since a first call may build tables. */
  private static final long LEAST_BUDGET = 50_000_000;

  private final Bench bench;
  private final Quantity quantity;
  private final Bound bound;
  private final Map<String, Family> families = new LinkedHashMap<>();
  private final List<Integer> sizes = new ArrayList<>();
  private final List<Extreme> extremes = new ArrayList<>();
  private String variable = "n";
  private double ceiling;
  private boolean perCall;
  private boolean judgesGrowth = true;
  private boolean allowsLogFactor = true;
  private boolean used;

  /** One input at a limit of the task, and the size that its cost is measured against. */
  record Extreme(String name, int n, Family family) {}

  /** Suites start one with {@code steps}, {@code space} or {@code tallied}. */
  public Scaling(Bench bench, Quantity quantity, Bound bound) {
    this.bench = bench;
    this.quantity = quantity;
    this.bound = bound;
  }

  /** Measures at {@code smallest}, twice that, and so on up to {@code largest}. */
  public Scaling sizes(int smallest, int largest) {
    for (long n = smallest; n <= largest; n *= 2) {
      sizes.add((int) n);
    }
    return this;
  }

  /** Allows {@code factor} times the bound at the largest size. */
  public Scaling ceiling(double factor) {
    ceiling = factor;
    return this;
  }

  /** Names the size that doubles, where it is not n. */
  public Scaling in(String name) {
    variable = name;
    return this;
  }

  /** Judges the costliest call at each size, not the sum of all calls. */
  public Scaling perCall() {
    perCall = true;
    return this;
  }

  /** Judges by the ceiling alone, for costs that rise too unevenly to have a rate of growth. */
  public Scaling ceilingOnly() {
    judgesGrowth = false;
    return this;
  }

  /** Fails the one extra log factor that otherwise passes. Say so in the task. Needs four sizes. */
  public Scaling noLogFactor() {
    allowsLogFactor = false;
    return this;
  }

  /** Adds a family for each kind of input. {@code check} calls the answer and checks the result. */
  public <T> Scaling onEach(List<Input<T>> inputs, Consumer<T> check) {
    inputs.forEach(input -> on(input.name(), (n, random) -> check.accept(input.of(n, random))));
    return this;
  }

  /** Goes on to families that only make cases, each of which {@code check} tries on the answer. */
  public <T> Cases<T> checkedBy(Consumer<T> check) {
    return new Cases<>(this, check);
  }

  /**
   * Adds one input at a limit of the task. It is tried last, so only on an answer that scales. Its
   * result must be right, within twice the ceiling at size {@code n}. An answer that runs out of
   * memory or stack on it is let off.
   */
  public Scaling atLimit(String name, int n, Family family) {
    extremes.add(new Extreme(name, n, family));
    return this;
  }

  /** Adds a family, named to follow the word "on": "reversed input". */
  public Scaling on(String name, Family family) {
    families.put(name, family);
    return this;
  }

  /** Runs every family at every size, and fails the check if a cost or a result is wrong. */
  public void verify() {
    if (ceiling <= 0 || families.isEmpty() || sizes.size() < (judgesGrowth ? 3 : 1)) {
      throw new IllegalStateException("A cost check needs a ceiling, a family and three sizes.");
    }
    if (!allowsLogFactor && sizes.size() < 4) {
      throw new IllegalStateException("A log factor shows only over four sizes or more.");
    }
    used = true;
    bench.verify(this);
  }

  /** Runs one family at one size, in the mode of its quantity, within a budget of steps. */
  public Trial measure(String family, int n, long budget) {
    used = true;
    return measure(family, n, quantity.mode(), Limits.ofSteps(budget));
  }

  /** Whether it has been verified or measured. One that has not has judged nothing. */
  public boolean wasUsed() {
    return used;
  }

  Trial measure(Extreme extreme) {
    Runnable calls = gradedCalls(extreme.family(), extreme.n(), extreme.name());
    long budget = quantity.isSteps() ? Math.max(LEAST_BUDGET, allowance(extreme)) : SAFETY_BUDGET;
    return bench.run(quantity.mode(), Limits.ofSteps(budget), perCall, calls);
  }

  /** The most that an input at a limit may cost. A fixed cost that passed before still does. */
  long allowance(Extreme extreme) {
    return Math.max(allowance(), (long) (2 * ceiling * bound.at(extreme.n())));
  }

  List<Extreme> extremes() {
    return List.copyOf(extremes);
  }

  Bench bench() {
    return bench;
  }

  boolean ranOutOfRoom() {
    return bench.ranOutOfRoom();
  }

  boolean allowsLogFactor() {
    return allowsLogFactor;
  }

  Trial measure(String family, int n, Mode mode, Limits limits) {
    String purpose = family + " " + n;
    Runnable calls =
        sizes.contains(n)
            ? gradedCalls(families.get(family), n, purpose)
            : () -> families.get(family).run(n, bench.random(purpose));
    return bench.run(mode, limits, perCall, calls);
  }

  /** Every answer meets these same inputs, so they are worth sharing. */
  private Runnable gradedCalls(Family family, int n, String purpose) {
    return family instanceof SharedFamily<?> shared
        ? () -> shared.runShared(n, () -> bench.random(purpose))
        : () -> family.run(n, bench.random(purpose));
  }

  /** Runs one family at one size on other random inputs, which the number of the draw picks. */
  Trial redraw(String family, int n, int draw) {
    Runnable calls = () -> families.get(family).run(n, bench.random(draw + " " + family + " " + n));
    return bench.run(quantity.mode(), Limits.ofSteps(budget()), perCall, calls);
  }

  void reload() {
    bench.reload();
  }

  /** What is measured. */
  public Quantity quantity() {
    return quantity;
  }

  /** The growth that is asked for. */
  public Bound bound() {
    return bound;
  }

  /** The name of the size that doubles. */
  public String variable() {
    return variable;
  }

  /** The families' names, in the order of their declaration. */
  public List<String> families() {
    return List.copyOf(families.keySet());
  }

  /** The sizes that are graded, ascending. */
  public List<Integer> gradedSizes() {
    return List.copyOf(sizes);
  }

  /** The most that the largest size may cost. */
  public long allowance() {
    return (long) (ceiling * bound.at(sizes.get(sizes.size() - 1)));
  }

  /** The steps after which grading stops one size. */
  long budget() {
    return quantity.isSteps() ? Math.max(LEAST_BUDGET, allowance()) : SAFETY_BUDGET;
  }

  boolean judgesGrowth() {
    return judgesGrowth;
  }
}

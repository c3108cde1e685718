package workbook.multiplication.suite;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import workbook.harness.CheckFailure;
import workbook.harness.Verdict;
import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;

/**
 * Times several methods on the same input, by the CPU time of the calling thread. That leaves out
 * time spent waiting for a busy machine, and also the garbage collector's own threads.
 */
final class Race {
  /** Some systems advance a thread's clock only every 16 ms, so a quick call is repeated. */
  static final Duration LAP = Duration.ofMillis(50);

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final long lapNanos;
  private final int rounds;

  /** A race of so many rounds, in each of which a method runs for at least one lap. */
  Race(Duration lap, int rounds) {
    this.lapNanos = lap.toNanos();
    this.rounds = rounds;
  }

  /**
   * Returns the least seconds that one call of each method took. The methods take turns, so that a
   * slow spell of the machine does not fall on one alone.
   *
   * @param starting told the name of each method before each of its turns
   * @throws CheckFailure if a method returns anything but x · y
   */
  Map<String, Double> seconds(
      Map<String, Multiplier> methods, Natural x, Natural y, Consumer<String> starting) {
    Map<String, Double> best = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      methods.forEach(
          (name, method) -> {
            starting.accept(name);
            best.merge(name, lap(name, method, x, y), Math::min);
          });
    }
    return best;
  }

  private double lap(String name, Multiplier method, Natural x, Natural y) {
    long start = THREADS.getCurrentThreadCpuTime();
    long elapsed = 0;
    long calls = 0;
    Natural product = null;
    // Reading the clock costs more than a short product, so the batches between readings double.
    for (long batch = 1; elapsed <= lapNanos; batch = calls) {
      for (long i = 0; i < batch; i++) {
        product = method.multiply(x, y);
      }
      calls += batch;
      elapsed = THREADS.getCurrentThreadCpuTime() - start;
    }
    if (!Oracle.isProduct(x, y, product)) {
      throw new CheckFailure(
          Verdict.WRONG_ANSWER,
          "The method \"%s\" is wrong on %s digits. Check its exercise before you time it."
              .formatted(name, x.length()));
    }
    return elapsed / 1e9 / calls;
  }
}

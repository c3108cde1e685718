package workbook.multiplication.suite;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import workbook.harness.CheckFailure;
import workbook.harness.Verdict;
import workbook.harness.experiment.Lab;
import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;

/**
 * Times several methods on the same input, by the CPU time of the calling thread. That leaves out
 * time spent waiting for a busy machine, and also the garbage collector's own threads.
 */
final class Race {
  /** Some systems advance a thread's clock only every 16 ms, so a quick call is repeated. */
  static final Duration LAP = Duration.ofMillis(20);

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final long lapNanos;
  private final int rounds;

  /** A race of so many rounds, in each of which a method runs for at least one lap. */
  Race(Duration lap, int rounds) {
    this.lapNanos = lap.toNanos();
    this.rounds = rounds;
  }

  /**
   * Returns the least seconds that one call of each method took at each length. Every round covers
   * them all, so that neither warming up nor a slow spell of the machine falls on one alone.
   *
   * @param operands the two operands for a length, the same each time
   * @throws CheckFailure if a method returns a wrong product
   */
  Timings run(
      Lab lab,
      Map<String, Multiplier> methods,
      List<Integer> lengths,
      IntFunction<List<Natural>> operands) {
    List<Map<String, Double>> best = new ArrayList<>();
    lengths.forEach(n -> best.add(new LinkedHashMap<>()));
    int done = 0;
    int total = rounds * lengths.size() * methods.size();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < lengths.size(); i++) {
        List<Natural> pair = operands.apply(lengths.get(i));
        for (String name : methods.keySet()) {
          lab.progress(Timings.text("%s on %,d digits", name, lengths.get(i)), done++, total);
          best.get(i)
              .merge(name, lap(name, methods.get(name), pair.get(0), pair.get(1)), Math::min);
        }
      }
    }
    return new Timings(lengths, best);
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

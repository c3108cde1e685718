package workbook.editdistance.suite;

import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import workbook.editdistance.ParallelFor;

/**
 * Runs the tasks of a round one by one, in a chosen order, and works out how long they would have
 * taken with a processor each. No thread is involved, so nothing depends on the machine.
 */
final class SimulatedParallelFor implements ParallelFor {
  /** The order in which the tasks of every round run. */
  enum Order {
    FORWARDS,
    BACKWARDS,
    SHUFFLED
  }

  private static final long SHUFFLE_SEED = 1;

  private final Order order;
  private final LongSupplier steps;
  private final Random random = new Random(SHUFFLE_SEED);

  private long overlapped;

  /** Measures tasks on a counter of the steps taken so far. */
  SimulatedParallelFor(Order order, LongSupplier steps) {
    this.order = order;
    this.steps = steps;
  }

  @Override
  public void forEach(int from, int to, IntConsumer task) {
    if (from >= to) {
      return;
    }
    long total = 0;
    long longest = 0;
    for (int index : schedule(from, to)) {
      // A task's length is its own span, which discounts any rounds inside it.
      long before = span();
      task.accept(index);
      long length = span() - before;
      total += length;
      longest = Math.max(longest, length);
    }
    overlapped += total - longest;
  }

  Order order() {
    return order;
  }

  /**
   * Returns the steps that would have run beside a longer task. The span is the work less these.
   */
  long overlapped() {
    return overlapped;
  }

  private long span() {
    return steps.getAsLong() - overlapped;
  }

  private int[] schedule(int from, int to) {
    int[] indices = new int[Math.subtractExact(to, from)];
    for (int i = 0; i < indices.length; i++) {
      // Shuffling puts each new index in a random place, and moves what was there to the end.
      int place = order == Order.SHUFFLED ? random.nextInt(i + 1) : i;
      indices[i] = indices[place];
      indices[place] = order == Order.BACKWARDS ? to - 1 - i : from + i;
    }
    return indices;
  }
}

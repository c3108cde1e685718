package workbook.editdistance.suite;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import workbook.editdistance.ParallelFor;

/**
 * A parallel-for on real threads.
 *
 * <p>A round may last only microseconds, less than it takes to wake a thread. So the caller starts
 * on the tasks at once, the other threads join in when they can, and nobody waits for a thread that
 * has taken no task. For the same reason, rounds inside rounds cannot deadlock.
 */
public final class ThreadedParallelFor implements ParallelFor, AutoCloseable {
  private final int threads;
  private final ForkJoinPool pool;

  /**
   * Makes a parallel-for that uses the given number of threads, counting the caller's.
   *
   * @throws IllegalArgumentException if that number is not positive
   */
  public ThreadedParallelFor(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
    }
    this.threads = threads;
    this.pool = new ForkJoinPool(Math.max(1, threads - 1));
  }

  @Override
  public void forEach(int from, int to, IntConsumer task) {
    if (from >= to) {
      return;
    }
    Round round = new Round(from, to, task);
    long useful = Math.min(threads, (long) to - from);
    for (int started = 1; started < useful; started++) {
      pool.execute(round::work);
    }
    round.work();
    round.awaitEnd();
  }

  @Override
  public void close() {
    pool.shutdown();
  }

  /** The tasks of one round, which threads take in batches that shrink towards the end. */
  private final class Round {
    private final int to;
    private final IntConsumer task;
    private final AtomicLong next;
    private final AtomicLong unfinished;
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    Round(int from, int to, IntConsumer task) {
      this.to = to;
      this.task = task;
      this.next = new AtomicLong(from);
      this.unfinished = new AtomicLong((long) to - from);
    }

    void work() {
      for (long first = next.get(); first < to; first = next.get()) {
        long end = first + Math.max(1, (to - first) / (2L * threads));
        if (next.compareAndSet(first, end)) {
          runBatch((int) first, (int) end);
        }
      }
    }

    private void runBatch(int first, int end) {
      try {
        for (int index = first; index < end; index++) {
          task.accept(index);
        }
      } catch (RuntimeException | Error thrown) {
        failure.compareAndSet(null, thrown);
      } finally {
        unfinished.addAndGet((long) first - end);
      }
    }

    /** Spins, since the last batches are single tasks: sleeping would take longer than they do. */
    void awaitEnd() {
      while (unfinished.get() > 0) {
        Thread.onSpinWait();
      }
      if (failure.get() instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure.get() instanceof Error error) {
        throw error;
      }
    }
  }
}

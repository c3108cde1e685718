package workbook.cli.experiment;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** Waits for work only while it shows signs of life. Abandoned work ends with the JVM. */
final class Watchdog {
  private final AtomicLong lastFed = new AtomicLong();
  private volatile String activity = "the start";

  void feed(String now) {
    activity = now;
    lastFed.set(System.nanoTime());
  }

  /** What the work last said that it was doing. */
  String activity() {
    return activity;
  }

  /** Returns the result, or nothing once the work has gone unfed for longer than the patience. */
  <T> Optional<T> await(Supplier<T> work, Duration patience) {
    feed(activity);
    CompletableFuture<T> task = CompletableFuture.supplyAsync(work, Watchdog::startDaemon);
    long left = patience.toNanos();
    while (left > 0) {
      try {
        T result = task.copy().completeOnTimeout(null, left, TimeUnit.NANOSECONDS).join();
        if (result != null) {
          return Optional.of(result);
        }
      } catch (CompletionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException unchecked ? unchecked : e;
      }
      left = patience.toNanos() - (System.nanoTime() - lastFed.get());
    }
    return Optional.empty();
  }

  private static void startDaemon(Runnable work) {
    Thread thread = new Thread(work, "experiment");
    thread.setDaemon(true);
    thread.start();
  }
}

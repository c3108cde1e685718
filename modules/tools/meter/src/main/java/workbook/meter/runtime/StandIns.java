package workbook.meter.runtime;

import java.io.Flushable;
import java.io.PrintStream;
import java.time.Instant;
import java.util.Random;
import java.util.random.RandomGenerator;
import workbook.meter.jdk.Member;

/** Repeatable or harmless replacements for a few JDK methods. */
public final class StandIns {
  private static final long STEPS_PER_MILLISECOND = 1_000_000;
  private static final Random RANDOM = new Random(0);

  private StandIns() {}

  /** Restarts the random numbers. */
  public static void seed(long seed) {
    RANDOM.setSeed(seed);
  }

  /** The seed for a generator that was constructed without one. */
  public static long nextSeed() {
    return RANDOM.nextLong();
  }

  /** Replaces Math.random. */
  public static double random() {
    return RANDOM.nextDouble();
  }

  /** Replaces ThreadLocalRandom.current, and supplies the generator for a shuffle. */
  public static Random current() {
    return RANDOM;
  }

  /** Replaces RandomGenerator.getDefault. */
  public static RandomGenerator getDefault() {
    return new Random(nextSeed());
  }

  /** Replaces System.nanoTime: in a measure, a step takes a nanosecond. */
  public static long nanoTime() {
    return Run.inProgress() ? Run.steps() : System.nanoTime();
  }

  /** Replaces System.currentTimeMillis. */
  public static long currentTimeMillis() {
    return Run.inProgress() ? Run.steps() / STEPS_PER_MILLISECOND : System.currentTimeMillis();
  }

  /** Replaces Instant.now. */
  public static Instant now() {
    return Run.inProgress() ? Instant.EPOCH.plusNanos(Run.steps()) : Instant.now();
  }

  /** Replaces System.lineSeparator, whose length would make counts differ between systems. */
  public static String lineSeparator() {
    return "\n";
  }

  /** Replaces System.gc, which would take time without taking steps. */
  public static void gc() {}

  /** Replaces close. A JDK writer is only flushed, since it may be wrapped around System.out. */
  public static void close(AutoCloseable resource) throws Exception {
    if (resource instanceof PrintStream stream
        && (stream.equals(System.out) || stream.equals(System.err))) {
      Probe.refuseHere("Closing System.out or System.err", "Other answers print there too.");
    } else if (resource instanceof Flushable output && Member.inJdk(resource.getClass())) {
      output.flush();
    } else {
      resource.close();
    }
  }
}

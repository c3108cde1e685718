package workbook.meter.runtime;

import workbook.meter.Stop;
import workbook.meter.jdk.Member;

/** The counters that every rewritten method updates. These methods are small, to be inlined. */
public final class Probe {
  static final int MAX_DEPTH = 250_000;

  private static final long MAX_ALLOCATION = 256L << 20;

  /** What throwing and catching an exception costs, most of it for the stack trace. */
  private static final int EXCEPTION_STEPS = 50;

  /** Stands for "no limit", and leaves room to add charges without overflow. */
  static final long PLENTY = Long.MAX_VALUE / 4;

  /** The steps that are left. It is negative once the run has been stopped. */
  static long fuel = PLENTY;

  static int depth;

  private Probe() {}

  /** Counts a basic block. */
  public static void add(int steps) {
    fuel -= steps;
  }

  /** Counts a basic block that may be reached again and again, and so checks the budget. */
  public static void addAndCheck(int steps) {
    long left = fuel - steps;
    fuel = left;
    if (left < 0) {
      Run.outOfSteps();
    }
  }

  /** Counts work done outside rewritten code, and checks the budget. */
  public static void charge(long steps) {
    fuel -= Math.max(0, Math.min(steps, PLENTY));
    if (fuel < 0) {
      Run.outOfSteps();
    }
  }

  /** Starts a method, and returns its depth for it to keep. */
  public static int enter() {
    int entered = ++depth;
    if (entered > MAX_DEPTH) {
      Run.tooDeep();
    }
    return entered;
  }

  /** Ends the method at the given depth. */
  public static void exit(int frame) {
    depth = frame - 1;
  }

  /** Starts an exception handler, unless the run has to end. */
  public static void caught(Throwable thrown, int frame) {
    depth = frame;
    Run.rethrowIfStopped(thrown);
    fuel -= EXCEPTION_STEPS;
  }

  /** Stops the run because it reached something forbidden. */
  public static void refuse(String message) {
    Halt halt = Run.stop(Stop.Kind.NOT_ALLOWED, message);
    throw halt;
  }

  /** Stops the run because the line that is running did something forbidden. */
  public static void refuseHere(String what, String why) {
    refuse(what + Messages.here() + " is not allowed. " + why);
  }

  /** Stops the run if it is about to ask for too many bytes in one piece. */
  public static void checkAllocation(long bytes) {
    if (bytes > MAX_ALLOCATION && Run.counting()) {
      throw Run.stop(Stop.Kind.MEMORY, Messages.tooLarge(bytes, MAX_ALLOCATION));
    }
  }

  /** Stops the run if the receiver of a call is of a type whose method is forbidden. */
  public static void refuseIfA(Object receiver, String type, String message) {
    if (receiver != null && Member.isA(receiver.getClass(), type)) {
      refuse(message);
    }
  }
}

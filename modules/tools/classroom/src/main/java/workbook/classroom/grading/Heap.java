package workbook.classroom.grading;

/**
 * Keeps this JVM's heap small. Left alone, a JVM sizes its heap by the machine and fills it with
 * garbage before it collects, and {@code java -jar} offers a jar no way to set a limit.
 */
final class Heap {
  private static final long ALLOWED_BYTES = 192L << 20;

  private static long allowed = ALLOWED_BYTES;

  private Heap() {}

  /** Collects once enough has piled up on top of what the last collection left. */
  static synchronized void trim() {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() > allowed) {
      runtime.gc();
      allowed = ALLOWED_BYTES + runtime.totalMemory() - runtime.freeMemory();
    }
  }
}

package recurrences;

/** The loop whose steps the first chapter counts. */
public final class Sum {
  private Sum() {}

  /** Adds up the values. */
  public static long of(int[] values) {
    long sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += values[i];
    }
    return sum;
  }
}

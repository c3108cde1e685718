package workbook.meter;

/**
 * The budget of one measure.
 *
 * @param steps the most steps that may be taken
 * @param words the most 8-byte words that may be live at once, enforced in {@link Mode#SPACE}
 */
public record Limits(long steps, long words) {
  /** Refuses a negative budget. */
  public Limits {
    if (steps < 0 || words < 0) {
      throw new IllegalArgumentException(
          "negative limit: " + steps + " steps, " + words + " words");
    }
  }

  /** Limits the steps and leaves live memory unlimited. */
  public static Limits ofSteps(long steps) {
    return new Limits(steps, Long.MAX_VALUE);
  }
}

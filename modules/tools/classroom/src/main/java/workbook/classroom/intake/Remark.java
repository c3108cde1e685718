package workbook.classroom.intake;

/**
 * A sentence about what was handed in, for both the student and the instructor.
 *
 * @param needsLook whether it may have cost points, so that a person should decide
 */
public record Remark(String text, boolean needsLook) {
  /** Returns a remark that only informs. */
  public static Remark note(String text) {
    return new Remark(text, false);
  }

  /** Returns a remark that a person should look at. */
  public static Remark concern(String text) {
    return new Remark(text, true);
  }
}

package workbook.meter;

/** Why the meter ended a run, with a message in plain sentences for the student. */
public record Stop(Kind kind, String message) {
  /** The limit or rule that was broken. */
  public enum Kind {
    STEPS,
    MEMORY,
    DEPTH,
    NOT_ALLOWED
  }
}

package workbook;

/** What a stub throws until you replace its body. The grader reads it as "not started". */
public final class NotImplementedYet extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Marks the place where an answer is still to be written. */
  public NotImplementedYet() {
    super("This exercise is not started yet.");
  }
}

package workbook.harness;

/** Something that the user gave cannot be used. The message says why, in a full sentence. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Reports a problem that the user can mend. */
  public BadInput(String sentence) {
    super(sentence);
  }

  /** Reports a problem that the user can mend, keeping what revealed it. */
  public BadInput(String sentence, Throwable cause) {
    super(sentence, cause);
  }
}

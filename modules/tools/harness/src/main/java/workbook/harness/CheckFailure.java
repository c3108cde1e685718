package workbook.harness;

/** Ends a check with a verdict and an explanation for the student. */
public final class CheckFailure extends AssertionError {
  private static final long serialVersionUID = 1L;

  private final Verdict verdict;
  private final String explanation;

  /** A failure that says what happened, on what input, and what to do next. */
  public CheckFailure(Verdict verdict, String explanation) {
    super(verdict.label() + "\n" + explanation);
    this.verdict = verdict;
    this.explanation = explanation;
  }

  /** What the check's verdict is. */
  public Verdict verdict() {
    return verdict;
  }

  /** The message without the verdict. */
  public String explanation() {
    return explanation;
  }
}

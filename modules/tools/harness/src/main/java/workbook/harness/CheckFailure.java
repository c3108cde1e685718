package workbook.harness;

import java.util.Optional;
import java.util.function.UnaryOperator;

/** Ends a check with a verdict and an explanation for the student. */
public final class CheckFailure extends AssertionError {
  private static final long serialVersionUID = 1L;

  private final Verdict verdict;
  private final String explanation;
  private final transient Incident incident;

  /** A failure that says what happened, on what input, and what to do next. */
  public CheckFailure(Verdict verdict, String explanation) {
    this(verdict, explanation, null);
  }

  CheckFailure(Verdict verdict, String explanation, Incident incident) {
    super(verdict.label() + "\n" + explanation);
    this.verdict = verdict;
    this.explanation = explanation;
    this.incident = incident;
  }

  /** What the check's verdict is. */
  public Verdict verdict() {
    return verdict;
  }

  /** The message without the verdict. */
  public String explanation() {
    return explanation;
  }

  /** The call that failed, if this is about one. */
  Optional<Incident> incident() {
    return Optional.ofNullable(incident);
  }

  /** The same verdict with another explanation, and with its incident changed to match. */
  CheckFailure reworded(String text, UnaryOperator<Incident> change) {
    return new CheckFailure(verdict, text, incident().map(change).orElse(null));
  }

  /** What the meter said held the memory, if it stopped a call at a limit of words. */
  Optional<String> largestThing() {
    return explanation.lines().filter(line -> line.startsWith("The largest thing")).findFirst();
  }
}

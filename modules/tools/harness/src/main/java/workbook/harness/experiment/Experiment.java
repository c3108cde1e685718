package workbook.harness.experiment;

/** A measurement that tests claims from the notes on the user's answers or the reference ones. */
public interface Experiment {
  /** What the user types. It differs from every exercise's id. */
  String name();

  /** One line that says what it finds out. */
  String summary();

  /** Measures, and returns what it found. It prints nothing. */
  Findings run(Lab lab);
}

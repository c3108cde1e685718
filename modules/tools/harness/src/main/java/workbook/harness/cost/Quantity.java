package workbook.harness.cost;

import java.util.function.ToLongFunction;
import workbook.meter.Mode;

/** What a cost check measures: its units in the plural, and where in a sample to read it. */
public record Quantity(String units, Mode mode, ToLongFunction<Sample> reader) {
  public static final Quantity STEPS = new Quantity("steps", Mode.STEPS, Sample::steps);
  public static final Quantity SPACE = new Quantity("live words", Mode.SPACE, Sample::words);

  /** Something that a suite counts itself. */
  public static Quantity tallied(String units) {
    return new Quantity(units, Mode.STEPS, Sample::tally);
  }

  /** How much of it a sample took. */
  public long in(Sample sample) {
    return reader.applyAsLong(sample);
  }

  /** Whether this is {@link #STEPS}. The first use of a record's equals would cost 20 ms. */
  boolean isSteps() {
    return reader == STEPS.reader;
  }

  /** Whether this is {@link #SPACE}. */
  boolean isSpace() {
    return reader == SPACE.reader;
  }
}

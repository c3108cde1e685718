package workbook.harness.experiment;

import java.util.List;
import workbook.harness.Suite;

/** What an {@link Experiment} works with. */
public interface Lab {
  /** A new, unmetered instance of the answer to this suite's exercise. */
  <A> A answer(Class<? extends Suite<A>> suite);

  /** The steps that the answer takes on these arguments of the {@code run} command. */
  long steps(Class<? extends Suite<?>> suite, List<String> arguments);

  /** Whether the user asked for the full sizes. If not, the experiment should take seconds. */
  boolean full();

  /** Tells the user what is being measured now, and how many of how many parts are done. */
  void progress(String activity, int done, int total);
}

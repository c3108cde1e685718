package workbook.stringmatching.suite;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import workbook.harness.Suite;
import workbook.harness.cost.Bound;
import workbook.harness.cost.Scaling;
import workbook.meter.Ban;
import workbook.stringmatching.SearchInput;

/**
 * What the topic's exercises share: no library search, and one measure of linear time.
 *
 * @param <A> the interface that an answer implements
 */
public abstract class StringSuite<A> extends Suite<A> {
  @Override
  protected List<Ban> bans() {
    return List.of(Ban.librarySearch("this exercise is about writing the search yourself"));
  }

  /**
   * Starts a check of linear time. A quadratic answer gets through the first sizes, and so is shown
   * its growth. At the last, even n²/4 is far above the ceiling.
   */
  final Scaling linearSteps() {
    return steps(Bound.N).sizes(512, 16_384).ceiling(2000);
  }

  @Provide
  final Arbitrary<SearchInput> searches() {
    return Words.searches();
  }
}

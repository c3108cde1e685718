package workbook.multiplication.suite;

import java.util.List;
import java.util.Set;
import workbook.harness.notation.Arguments;
import workbook.multiplication.Natural;
import workbook.multiplication.RecursiveSquarer;

/** The squaring suites whose answer takes only the number and the callback. */
abstract class FixedRulesSuite extends CallTreeSuite<RecursiveSquarer> {
  private final Set<SquaringRule> rules;
  private final Integer[] counts;

  /** Demands these rules, under which the rows of the chapter's table take these calls. */
  FixedRulesSuite(Set<SquaringRule> rules, Integer... counts) {
    this.rules = rules;
    this.counts = counts.clone();
  }

  @Override
  final List<Variant> variants() {
    return List.of(new Variant(answer(), rules, counts));
  }

  @Override
  protected Object run(RecursiveSquarer answer, Arguments arguments) {
    Natural a = bases().contains(2) ? arguments.next("a", Natural.class) : decimal(arguments);
    arguments.end();
    return recurse(answer, a);
  }
}

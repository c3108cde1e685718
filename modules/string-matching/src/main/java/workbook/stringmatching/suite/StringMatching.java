package workbook.stringmatching.suite;

import java.util.List;
import workbook.harness.BadInput;
import workbook.harness.Suite;
import workbook.harness.Topic;
import workbook.harness.notation.Notation;
import workbook.stringmatching.GapPattern;

/** Search and replace, from the naive method to KMP, and patterns that match more loosely. */
public final class StringMatching implements Topic {
  @Override
  public String id() {
    return "string-matching";
  }

  @Override
  public String title() {
    return "String matching";
  }

  @Override
  public int position() {
    return 5;
  }

  @Override
  public List<Class<? extends Suite<?>>> suites() {
    return List.of(
        ReplaceNaiveSuite.class,
        NaiveWorstCaseSuite.class,
        ReplaceWordsSuite.class,
        OverlapTableSuite.class,
        ReplaceByOverlapSuite.class,
        KmpFailureSuite.class,
        KmpSearchSuite.class,
        ReplaceKmpSuite.class,
        OverlapSuite.class,
        DontCareSuite.class,
        SubsequenceSuite.class,
        SubsequenceAllSuite.class,
        GapsSuite.class,
        HammingLcpSuite.class);
  }

  @Override
  public Notation notation() {
    return Notation.standard()
        .reading(GapPattern.class, StringMatching::gapPattern)
        .printing(DefinitionTable.class, DefinitionTable::pattern);
  }

  private static GapPattern gapPattern(String written) {
    try {
      return GapPattern.parse(written);
    } catch (IllegalArgumentException e) {
      throw new BadInput(e.getMessage() + ".", e);
    }
  }
}

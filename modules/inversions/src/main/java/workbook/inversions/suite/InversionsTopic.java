package workbook.inversions.suite;

import java.util.List;
import workbook.harness.Suite;
import workbook.harness.Topic;

/** Counting inversions, and comparing rankings with them. */
public final class InversionsTopic implements Topic {
  @Override
  public String id() {
    return "inversions";
  }

  @Override
  public String title() {
    return "Inversions";
  }

  @Override
  public int position() {
    return 3;
  }

  @Override
  public List<Class<? extends Suite<?>>> suites() {
    return List.of(
        MergeAndCountSuite.class,
        CountInversionsSuite.class,
        KendallTauSuite.class,
        KendallTauBSuite.class);
  }
}

package workbook.editdistance.suite;

import java.util.List;
import workbook.editdistance.ParallelFor;
import workbook.harness.Suite;
import workbook.harness.Topic;
import workbook.harness.notation.Notation;
import workbook.meter.Meter;

/** The edit table, and the ways to fill less of it or to fill it faster. */
public final class EditDistanceTopic implements Topic {
  @Override
  public String id() {
    return "edit-distance";
  }

  @Override
  public String title() {
    return "Edit distance";
  }

  @Override
  public int position() {
    return 6;
  }

  @Override
  public List<Class<? extends Suite<?>>> suites() {
    return List.of(
        EditDistanceSuite.class,
        EditScriptSuite.class,
        EditDistanceTwoRowsSuite.class,
        EditDistanceBandedSuite.class,
        EditDistanceDoublingSuite.class,
        EditDistanceParallelSuite.class,
        LocalEditDistanceSuite.class,
        ReplaceWithErrorsSuite.class,
        EditDistanceBitParallelSuite.class);
  }

  @Override
  public Notation notation() {
    return Notation.standard().supplying(ParallelFor.class, EditDistanceTopic::onEveryCore);
  }

  /** Real threads, unless the call is being traced: the meter follows one thread only. */
  private static ParallelFor onEveryCore() {
    ParallelFor all = new ThreadedParallelFor(Runtime.getRuntime().availableProcessors());
    ParallelFor one = new ThreadedParallelFor(1);
    return (from, to, task) -> (Meter.measuring() ? one : all).forEach(from, to, task);
  }
}

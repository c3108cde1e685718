package workbook.closestpair.suite;

import java.util.List;
import workbook.closestpair.Pair;
import workbook.closestpair.Point;
import workbook.harness.Suite;
import workbook.harness.Topic;
import workbook.harness.notation.Notation;

/** Finding the two nearest of many points. */
public final class ClosestPairTopic implements Topic {
  @Override
  public String id() {
    return "closest-pair";
  }

  @Override
  public String title() {
    return "Closest pair";
  }

  @Override
  public int position() {
    return 4;
  }

  @Override
  public List<Class<? extends Suite<?>>> suites() {
    return List.of(
        ClosestPairBruteSuite.class,
        ClosestPair1dSuite.class,
        StripScanSuite.class,
        ClosestPairSuite.class);
  }

  @Override
  public Notation notation() {
    return Notation.standard()
        .reading(Point.class, PointText::point)
        .printing(Point.class, PointText::of)
        .printing(Pair.class, PointText::of);
  }
}

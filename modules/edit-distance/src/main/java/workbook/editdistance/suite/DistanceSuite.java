package workbook.editdistance.suite;

import workbook.editdistance.StringDistance;

/** What the exercises that return the distance alone share. */
public abstract class DistanceSuite extends PairSuite<StringDistance> {
  /** Only this package's suites extend it. */
  DistanceSuite() {}

  @Override
  final void check(Pair pair) {
    check(pair, EditGraph.distance(pair.a(), pair.b()));
  }

  final void check(Pair pair, int distance) {
    expect(answer().distance(pair.a(), pair.b()), distance);
  }

  final void checkExamples() {
    check(new Pair("WRITERS", "VINTNER"), 5);
    check(new Pair("aba", "bab"), 2);
    checkEdgeCases();
  }
}

package closestpair;

import static closestpair.TwelvePoints.ALL;
import static closestpair.TwelvePoints.name;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import workbook.authoring.Chapter;
import workbook.closestpair.Pair;
import workbook.closestpair.Point;

class ChaptersTest {
  static final int[] POSITIONS = {29, 4, 17, 42, 11, 20, 35};

  private final Chapter line = Chapter.of("closest-pair", "01-on-a-line.md");
  private final Chapter strip = Chapter.of("closest-pair", "02-the-strip.md");
  private final Chapter whole = Chapter.of("closest-pair", "03-divide-and-conquer.md");

  @Test
  void gapsOnTheLine() {
    int[] sorted = IntStream.of(POSITIONS).sorted().toArray();
    int[] gaps = IntStream.range(1, sorted.length).map(i -> sorted[i] - sorted[i - 1]).toArray();
    int[] pair = new ClosestPair1d().closest(POSITIONS);
    line.assertShows(
        "The gaps are %s. The smallest is between %d and %d", listed(gaps), pair[0], pair[1]);
  }

  @Test
  void halvesOfTheLine() {
    int[] sorted = IntStream.of(POSITIONS).sorted().toArray();
    int[] left = Arrays.copyOfRange(sorted, 0, 3);
    int[] right = Arrays.copyOfRange(sorted, 3, 7);
    int[] a = new ClosestPair1d().closest(left);
    int[] b = new ClosestPair1d().closest(right);
    int delta = Math.min(a[1] - a[0], b[1] - b[0]);
    line.assertRow(
        listed(left), listed(right), listed(a), listed(b), delta, listed(left[2], right[0]));
  }

  @Test
  void pointsThatDefeatSorting() {
    Point[] points = {new Point(0, 0), new Point(1, 50), new Point(50, 1), new Point(2, 2)};
    line.assertShows(Arrays.stream(points).map(Point::toString).collect(joining(" ")));
    line.assertShows("The closest pair is %s", new ClosestPairBrute().closest(points));
  }

  @Test
  void squaresThatADoubleCannotTellApart() {
    long further = Distance.squared(new Point(0, 0), new Point(Point.LIMIT, 1));
    long nearer = Distance.squared(new Point(0, 0), new Point(-Point.LIMIT, 0));
    assertEquals(nearer + 1, further);
    assertEquals((double) nearer, (double) further);
  }

  @Test
  void sidesOfTheTwelvePoints() {
    strip.assertRow("left", named(ALL.left()));
    strip.assertRow("right", named(ALL.right()));
    strip.assertShows("left is %s", described(ALL.left().closest()));
    strip.assertShows("right is %s", described(ALL.right().closest()));
  }

  @Test
  void scanOfTheStripRowByRow() {
    Point[] points = ALL.strip();
    long least = ALL.deltaSquared();
    int measured = 0;
    for (int i = 0; i < points.length; i++) {
      StringJoiner measures = new StringJoiner(", ").setEmptyValue("nothing");
      int j = i + 1;
      for (; j < points.length && Distance.squared(points[i].y(), points[j].y()) < least; j++) {
        long distance = Distance.squared(points[i], points[j]);
        measures.add(name(points[j]) + " (" + distance + ")");
        least = Math.min(least, distance);
        measured++;
      }
      String stop = j < points.length ? name(points[j]) : "the end";
      strip.assertRow(name(points[i]), measures, stop, least);
    }
    Pair found = new StripScan().scan(points, ALL.middle(), ALL.deltaSquared()).orElseThrow();
    assertEquals(least, Distance.squared(found));
    strip.assertShows(
        "measures %d pairs and returns %s and %s",
        measured, name(found.first()), name(found.second()));
  }

  @Test
  void everyCallOfTheRecursion() {
    assertCallsShown(ALL);
  }

  private void assertCallsShown(TwelvePoints call) {
    if (call.isBaseCase()) {
      whole.assertRow(call.name(), "", "", "", call.result());
      return;
    }
    assertCallsShown(call.left());
    assertCallsShown(call.right());
    String found =
        new StripScan()
            .scan(call.strip(), call.middle(), call.deltaSquared())
            .map(TwelvePoints::name)
            .orElse("nothing");
    whole.assertRow(call.name(), "x = " + call.middle(), call.deltaSquared(), found, call.result());
  }

  private static String listed(int... numbers) {
    return IntStream.of(numbers).mapToObj(Integer::toString).collect(joining(", "));
  }

  private static String named(TwelvePoints side) {
    return side.points().stream().map(p -> name(p) + " " + p).collect(joining(", "));
  }

  private static String described(Pair pair) {
    String letters = name(pair);
    return "%s and %s, at squared distance %d"
        .formatted(letters.charAt(0), letters.charAt(1), Distance.squared(pair));
  }
}

package workbook.closestpair.suite;

import static workbook.closestpair.Point.LIMIT;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import workbook.closestpair.LinePairFinder;
import workbook.closestpair.Pair;
import workbook.closestpair.Point;
import workbook.harness.Check;
import workbook.harness.Cost;
import workbook.harness.Statement;
import workbook.harness.Suite;
import workbook.harness.cost.Bound;
import workbook.harness.notation.Arguments;
import workbook.harness.notation.Numbers;

/** The closest pair on a line. */
@Statement(
    id = "closest-pair-1d",
    title = "Closest pair on a line",
    chapter = "01-on-a-line.md",
    task =
        """
        Return two of the positions, in an array of length 2, such that no two are closer.
        Where pairs tie, any of them is right, in either order. Positions lie within
        ±1,000,000,000 and may repeat. Throw `IllegalArgumentException` for fewer than two.
        You may use the library's sort, but leave the array as it is.
        """,
    bound = "O(n log n) steps",
    hints = {
      "Mark a few numbers on a line. Which pairs do you not even bother to look at?",
      "A position that lies between two others is at least as near to each as they are to each other."
          + " So only neighbours in sorted order need measuring.",
      "Sort a copy. Go through it once, remember where the gap between neighbours is smallest, and"
          + " return those two neighbours."
    })
public class ClosestPair1dSuite extends Suite<LinePairFinder> {
  @Test
  @Check(name = "worked examples and edge cases", points = 2)
  void examples() {
    check(29, 4, 17, 42, 11, 20, 35);
    check(0, 1, 10, 20);
    check(0, 5, 6, 11);
    check(0, 10, 19, 20);
    check(8, 3, 8, 4);
    check(LIMIT, -LIMIT);
    check(0, 65_536, 65_545);
    refuses(IllegalArgumentException.class, () -> answer().closest(new int[] {1}));
    refuses(IllegalArgumentException.class, () -> answer().closest(new int[0]));
  }

  @Property(tries = 200)
  @Check(name = "agrees with measuring every pair", points = 3)
  void agreesWithBruteForce(@ForAll("positions") int[] positions) {
    check(positions);
  }

  @Provide
  Arbitrary<int[]> positions() {
    return Arbitraries.oneOf(Clouds.coordinates(200), Clouds.coordinates(LIMIT))
        .array(int[].class)
        .ofMinSize(2)
        .ofMaxSize(30);
  }

  @Test
  @Cost(name = "grows like n log n", points = 3)
  void growth() {
    steps(Bound.N_LOG_N)
        .sizes(1024, 16_384)
        .ceiling(400)
        .on("random positions", (n, random) -> checkMany(n, i -> Clouds.anywhere(random)))
        .on("rising positions", (n, random) -> checkMany(n, i -> Clouds.spaced(i, n, random)))
        .on("falling positions", (n, random) -> checkMany(n, i -> -Clouds.spaced(i, n, random)))
        .on("equal positions", (n, random) -> checkMany(n, i -> 7))
        .verify();
  }

  private void checkMany(int n, IntUnaryOperator position) {
    check(IntStream.range(0, n).map(position).toArray());
  }

  private void check(int... positions) {
    int[] pair = answer().closest(positions);
    require(pair.length == 2, "but a pair is two positions");
    for (int position : pair) {
      long copies = IntStream.of(positions).filter(other -> other == position).count();
      require(copies > 0, "but " + position + " is not one of the positions");
      require(copies > 1 || pair[0] != pair[1], "but " + position + " occurs only once");
    }
    long gap = (long) pair[0] - pair[1];
    Pairs.closerThan(gap * gap, Clouds.onTheAxis(positions)).ifPresent(this::beatenBy);
  }

  private void beatenBy(Pair closer) {
    Point first = closer.first();
    throw wrong("but " + first.x() + " and " + closer.second().x() + " are closer");
  }

  @Override
  protected Object run(LinePairFinder answer, Arguments arguments) {
    List<Integer> positions =
        arguments.read("positions", text -> Numbers.toList(text, PointText::coordinate));
    arguments.end();
    arguments.require(positions.size() >= 2, "A pair needs at least two positions.");
    return answer.closest(positions.stream().mapToInt(Integer::intValue).toArray());
  }
}

package workbook.editdistance.suite;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import workbook.editdistance.ParallelDistance;
import workbook.editdistance.suite.SimulatedParallelFor.Order;
import workbook.harness.Check;
import workbook.harness.CheckFailure;
import workbook.harness.Cost;
import workbook.harness.Statement;
import workbook.harness.Verdict;
import workbook.harness.cost.Bound;
import workbook.meter.Meter;

/** States and grades edit-distance-parallel. */
@Statement(
    id = "edit-distance-parallel",
    title = "Edit distance as a wavefront",
    chapter = "03-the-wavefront.md",
    bound = "O(mn) work, O(m + n) span and O(m + n) space, for lengths m and n",
    task =
        """
        Return the edit distance of `a` and `b`, filling the table in rounds of `parallel.forEach`.
        A task may fill one cell, or a tile of up to 64 by 64. Either string may be empty.

        No task may write what another task of its round reads or writes. The grader runs the tasks
        forwards, backwards and shuffled, and the result must be right each time. Threads of your
        own and parallel streams are not allowed.

        Work is all steps. Span is the steps outside rounds plus the longest task of each round,
        and from length 1,024 on it must be at most half of the work. Making or copying an array
        costs steps in proportion to its length, so do neither between rounds.

        Example: WRITERS and VINTNER are at distance 5.
        """,
    hints = {
      "A cell waits for three others. Once cell [1][1] is known, which cells can be filled next?"
          + " And after those?",
      "Cells with the same i + j do not depend on each other. They read only the two antidiagonals"
          + " before their own.",
      "Make three arrays indexed by i, once, and put antidiagonals 0 and 1 in two of them. For"
          + " s = 2 to m + n, set the border cells of antidiagonal s, run one task for each i from"
          + " max(1, s - n) to min(m, s - 1) inclusive, and rotate the three references. Give each"
          + " round its own final names for the arrays."
    })
public class EditDistanceParallelSuite extends PairSuite<ParallelDistance> {
  private static final int LONGEST = 1_024;

  /** Tiles of side 64 put 64 cells on the span for each character of the two strings. */
  private static final int SPAN_CEILING = 2 * 64 * 600;

  private static final String SPAN_ADVICE =
      "\nThe span counts every step outside a round, new arrays and copies included, and the"
          + " longest task of each round.";

  /** Costs are measured in an order that a task which waits for its neighbour does not survive. */
  private List<Order> orders = List.of(Order.SHUFFLED);

  @Test
  @Check(name = "worked examples and edge cases", points = 1)
  void examples() {
    orders = List.of(Order.values());
    check(new Pair("WRITERS", "VINTNER"));
    checkEdgeCases();
    checkLengths(1, 64, 65, 130);
    check(Pair.rotated(200, 64));
  }

  @Property(tries = 60)
  @Check(name = "right in whatever order the tasks run", points = 3)
  void agreesInEveryOrder(@ForAll("longPairs") Pair pair) {
    orders = List.of(Order.values());
    check(pair);
  }

  @Test
  @Cost(name = "span grows like m + n", points = 4)
  void criticalPath() {
    try {
      tallied("steps of span", Bound.N)
          .sizes(LONGEST / 4, LONGEST)
          .ceiling(SPAN_CEILING)
          .on("two random strings of length n", this::tallySpan)
          .verify();
    } catch (CheckFailure failure) {
      throw failure.verdict() == Verdict.TOO_SLOW
          ? new CheckFailure(Verdict.TOO_SLOW, failure.explanation() + SPAN_ADVICE)
          : failure;
    }
  }

  @Test
  @Cost(name = "space grows like m + n", points = 1)
  void memory() {
    verifySpaceIsLinear();
  }

  @Test
  @Cost(name = "work grows like mn", points = 1)
  void work() {
    verifyStepsGrowLikeMn();
  }

  @Override
  final void check(Pair pair) {
    int distance = EditGraph.distance(pair.a(), pair.b());
    for (Order order : orders) {
      check(pair, distance, order);
    }
  }

  private SimulatedParallelFor check(Pair pair, int distance, Order order) {
    SimulatedParallelFor parallel = new SimulatedParallelFor(order, Meter::steps);
    int result = answer().distance(pair.a(), pair.b(), parallel);
    require(result == distance, () -> "expected " + distance + remarkOn(order));
    return parallel;
  }

  private String remarkOn(Order order) {
    if (order == Order.FORWARDS) {
      return "";
    }
    String remark = "\nThe tasks of each round ran " + order.name().toLowerCase(Locale.ROOT) + ".";
    return orders.contains(Order.FORWARDS)
        ? remark + " Forwards the result is right, so some task depends on another of its round."
        : remark;
  }

  private void tallySpan(int n, Random random) {
    Pair pair = Pair.random(n, n, random);
    long before = stepsSoFar();
    SimulatedParallelFor parallel =
        check(pair, EditGraph.distance(pair.a(), pair.b()), Order.SHUFFLED);
    long work = stepsSoFar() - before;
    long span = work - parallel.overlapped();
    tally(span);
    // The ceiling must suit large tiles, so it would let idle steps hide a sequential answer.
    if (n >= LONGEST && 2 * span > work) {
      throw new CheckFailure(
          Verdict.TOO_SLOW,
          String.format(
              Locale.ROOT,
              "The span is %,d of your %,d steps. It must be at most half of them.",
              span,
              work));
    }
  }

  /** Real threads would not repeat the order of the tasks, so they may not repeat a failure. */
  @Override
  protected Optional<List<String>> runArguments(Method method, Object[] arguments) {
    return arguments[2] instanceof SimulatedParallelFor parallel
            && parallel.order() != Order.FORWARDS
        ? Optional.empty()
        : super.runArguments(method, arguments);
  }
}

package workbook.multiplication.suite;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import workbook.harness.Check;
import workbook.harness.CheckFailure;
import workbook.harness.Cost;
import workbook.harness.Verdict;
import workbook.harness.cost.Bound;
import workbook.harness.notation.Arguments;
import workbook.multiplication.Natural;
import workbook.multiplication.SplitMultiplier;

/**
 * Grades one call of a divide-and-conquer product on what it asks its callback for. The oracle
 * answers every request that is shorter than the call, so each call is judged alone, and induction
 * does the rest.
 */
abstract class SplitSuite extends ProductSuite<SplitMultiplier> {
  /** The paragraph of each task on what the grader watches. */
  static final String RECURSE =
      """

      Make each of these products by calling `recurse`, which stands for your own method. Apart from
      them, take only O(n) steps. The base case is yours to write and may call an earlier answer,
      but you must split when both operands have more than 500 digits.
      """;

  /** By how many digits a sum of parts may be longer than an even share of the operands. */
  static final int SPARE_DIGITS = 8;

  private static final int MOST_CALLS_WITHOUT_SHRINKING = 20;

  private final int parts;
  private final int products;
  private final List<Request> requests = new ArrayList<>();

  /** A product that the answer asked for. */
  record Request(Natural x, Natural y) {
    int length() {
      return Math.max(x.length(), y.length());
    }

    boolean isFor(Natural u, Natural v) {
      return equals(new Request(u, v)) || equals(new Request(v, u));
    }
  }

  /** Demands that many products, of operands that are cut into that many parts. */
  SplitSuite(int parts, int products) {
    this.parts = parts;
    this.products = products;
  }

  @Test
  @Check(name = "asks for the right smaller products", points = 3)
  void splits() {
    for (int base : BASES) {
      for (int n = 1_019; n <= 1_024; n++) {
        checkSplit(Numbers.random(n, base, random()), Numbers.random(n - n % 2, base, random()));
      }
      check(Shape.any(1_500, base, random()), Shape.any(601, base, random()));
      check(Shape.any(502, base, random()), Shape.any(1_999, base, random()));
    }
    // Which part is the largest decides the sign of each difference of parts.
    for (int i = 0; i < parts; i++) {
      for (int j = 0; j < parts; j++) {
        checkSplit(withLargestPart(i), withLargestPart(j));
      }
    }
  }

  @Test
  @Cost(name = "takes linear time beside those products", points = 2)
  void cost() {
    steps(Bound.N)
        .sizes(1_024, 8_192)
        .ceiling(10_000)
        .on(
            "random digits",
            (n, random) -> checkSplit(Numbers.random(n, 10, random), Numbers.random(n, 10, random)))
        .verify();
  }

  /** Fails unless these are the products to ask for. Their number and lengths are right already. */
  void checkRequests(Natural x, Natural y, List<Request> made) {}

  @Override
  final Natural multiply(Natural x, Natural y) {
    requests.clear();
    return call(new Request(x, y), 0);
  }

  @Override
  protected Object run(SplitMultiplier answer, Arguments arguments) {
    List<Natural> operands = operands(arguments, "x", "y");
    return SplitMultiplier.recursive(answer).multiply(operands.get(0), operands.get(1));
  }

  private Natural call(Request call, int depth) {
    return answer().multiply(call.x(), call.y(), (u, v) -> serve(call, new Request(u, v), depth));
  }

  private Natural serve(Request caller, Request request, int depth) {
    require(request.x() != null && request.y() != null, "it passed null to recurse");
    require(
        uncounted(() -> request.x().base() == request.y().base()),
        "it passed numbers in different bases to recurse");
    if (uncounted(() -> request.length() < caller.length())) {
      requests.add(request);
      return uncounted(() -> Oracle.product(request.x(), request.y()));
    }
    // Swapping the operands is fair, and so is a sum as long as they are, if it ends.
    require(
        depth < MOST_CALLS_WITHOUT_SHRINKING,
        () ->
            "the recursion never shrinks: it keeps asking for products like %s × %s"
                .formatted(show(request.x()), show(request.y())));
    return call(request, depth + 1);
  }

  private void checkSplit(Natural x, Natural y) {
    check(x, y);
    int n = new Request(x, y).length();
    if (requests.size() != products) {
      throw wrongSplit(n, "asked recurse for " + requests.size() + " products, not " + products);
    }
    int longest = requests.stream().mapToInt(Request::length).max().orElseThrow();
    int allowed = n / parts + SPARE_DIGITS;
    if (longest > allowed) {
      throw wrongSplit(
          n, "passed " + longest + " digits to recurse, where " + allowed + " is the most");
    }
    checkRequests(x, y, requests);
  }

  /** The failure of a call on n digits whose product is right. Its operands would only be noise. */
  static CheckFailure wrongSplit(int n, String fault) {
    return new CheckFailure(
        Verdict.WRONG_ANSWER, "On " + n + " digits the product is right, but it " + fault + ".");
  }

  /** A decimal number in which the part of this index starts with 9, and the others with 1. */
  private Natural withLargestPart(int index) {
    int[] digits = Numbers.random(1_020, 10, random()).toDigits();
    for (int part = 0; part < parts; part++) {
      digits[(part + 1) * digits.length / parts - 1] = part == index ? 9 : 1;
    }
    return Natural.ofDigits(digits, 10);
  }
}

package workbook.recurrences.suite;

import static workbook.recurrences.Dominant.EVERY_LEVEL;
import static workbook.recurrences.Dominant.LEAVES;
import static workbook.recurrences.Dominant.ROOT;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import workbook.harness.Check;
import workbook.harness.Statement;
import workbook.harness.Suite;
import workbook.harness.notation.Arguments;
import workbook.recurrences.Dominant;
import workbook.recurrences.Fraction;
import workbook.recurrences.RecurrenceSolver;
import workbook.recurrences.Solution;

/** States and grades master-theorem. */
@Statement(
    id = "master-theorem",
    title = "The master theorem",
    chapter = "05-master-theorem.md",
    task =
        """
        Solve T(n) = a T(n/b) + n^d (log n)^k. Return `new Solution(dominant, exponent, logPower)`
        for T(n) = Theta(n^exponent (log n)^logPower), where `dominant` is `Dominant.LEAVES`,
        `EVERY_LEVEL` or `ROOT`. The case must be exact, however close a is to b^d. The exponent
        may be off by one part in a million.

        A `Fraction` has a `numerator()`, a positive `denominator()` and `toDouble()`. Neither part
        of d is above 100, and nor is k. Throw `IllegalArgumentException` if a < 1, b <= 1, d < 0
        or k < 0.

        Example: a = 2, b = 2, d = 1, k = 0 gives `EVERY_LEVEL`, exponent 1 and logPower 1.
        """,
    hints = {
      "The case depends on how a compares with b^d. Can doubles tell you that 1000^(1/3) is 10?",
      "Raising both sides to the same power keeps their order, and so does multiplying both by the"
          + " same positive number. Do that until both are whole numbers.",
      "With b = u/v and d = p/q, compare a^q * v^p with u^p as BigIntegers. Greater is LEAVES, with"
          + " exponent log a / log b and no logarithm. Equal is EVERY_LEVEL, with d and k + 1."
          + " Less is ROOT, with d and k."
    })
public class MasterTheoremSuite extends Suite<RecurrenceSolver> {
  private static final int LARGEST = 100;
  private static final double TOLERANCE = 1e-6;
  private static final Fraction ONE = Fraction.of(1);
  private static final Fraction TWO = Fraction.of(2);

  @Test
  @Check(name = "worked examples and edge cases", points = 2)
  void examples() {
    solve(2, TWO, ONE, 0, EVERY_LEVEL);
    solve(1, TWO, Fraction.of(0), 0, EVERY_LEVEL);
    solve(2, TWO, Fraction.of(0), 0, LEAVES);
    solve(3, TWO, ONE, 0, LEAVES);
    solve(2, TWO, ONE, 1, EVERY_LEVEL);
    solve(2, Fraction.of(4), new Fraction(1, 2), 0, EVERY_LEVEL);
    solve(1, new Fraction(3, 2), ONE, 0, ROOT);
  }

  @Test
  @Check(name = "refuses what the theorem does not cover", points = 1)
  void refusals() {
    solve(2, TWO, ONE, 0, EVERY_LEVEL); // Refusing everything earns nothing.
    refused(0, TWO, ONE, 0);
    refused(2, ONE, ONE, 0);
    refused(2, new Fraction(1, 2), ONE, 0);
    refused(2, TWO, new Fraction(-1, 2), 0);
    refused(2, TWO, ONE, -1);
  }

  @Test
  @Check(name = "is exact where a is at or next to b^d", points = 3)
  void tiesAndNearTies() {
    solve(125, Fraction.of(5), Fraction.of(3), 0, EVERY_LEVEL);
    solve(1_000_000_001, Fraction.of(10), Fraction.of(9), 0, LEAVES);
    for (int base = 2; base <= 10; base++) {
      for (int p = 1; p <= 9; p++) {
        for (int q = 1; q <= 3; q++) {
          around(power(base, p), Fraction.of(power(base, q)), new Fraction(p, q));
        }
      }
    }
    // (3/2)^50 is 637,621,500.2, and the square root of 46,340² + 1 is 46,340.00001.
    solve(637_621_500, new Fraction(3, 2), Fraction.of(50), 0, ROOT);
    solve(637_621_501, new Fraction(3, 2), Fraction.of(50), 0, LEAVES);
    solve(46_340, Fraction.of(46_340 * 46_340 + 1), new Fraction(1, 2), 0, ROOT);
    // For m = 10⁹, m / (m - 1) exceeds 1 by a billionth, and its hundredth root by far less.
    solve(1, new Fraction(1_000_000_000, 999_999_999), new Fraction(1, LARGEST), 0, ROOT);
    // These fractions lie just below and just above √2, and both round to the same double.
    solve(2, new Fraction(318_281_039, 225_058_681), TWO, 0, LEAVES);
    solve(2, new Fraction(768_398_401, 543_339_720), TWO, 0, ROOT);
    // Raised to the power 100, both sides are too large for a double.
    solve(1_000_000, Fraction.of(1_000_000), new Fraction(99, LARGEST), 0, LEAVES);
  }

  @Property
  @Check(name = "agrees with logarithms where the case is clear", points = 4)
  void agreesWithLogarithms(
      @ForAll @IntRange(min = 1, max = 200) int a,
      @ForAll @IntRange(min = 1, max = 4) int below,
      @ForAll @IntRange(min = 1, max = 12) int excess,
      @ForAll @IntRange(max = LARGEST) int p,
      @ForAll @IntRange(min = 1, max = LARGEST) int q,
      @ForAll @IntRange(max = LARGEST) int k) {
    Fraction b = new Fraction(below + excess, below);
    Fraction d = new Fraction(p, q);
    double gap = log(b, a) - d.toDouble();
    Assume.that(Math.abs(gap) > TOLERANCE);
    solve(a, b, d, k, gap > 0 ? LEAVES : ROOT);
  }

  @Override
  protected Object run(RecurrenceSolver answer, Arguments arguments) {
    int a = arguments.next("a", int.class);
    Fraction b = arguments.next("b", Fraction.class);
    Fraction d = arguments.next("d", Fraction.class);
    int k = arguments.next("k", int.class);
    arguments.end();
    arguments.require(
        d.numerator() <= LARGEST && d.denominator() <= LARGEST,
        "D is %s, but neither its numerator nor its denominator may be above %d."
            .formatted(d, LARGEST));
    arguments.require(k <= LARGEST, "K may not be above " + LARGEST + ".");
    return answer.solve(a, b, d, k);
  }

  /** Tries a value that is known to equal b^d, and its two neighbours. */
  private void around(int a, Fraction b, Fraction d) {
    solve(a, b, d, 2, EVERY_LEVEL);
    solve(a + 1, b, d, 2, LEAVES);
    solve(a - 1, b, d, 2, ROOT);
  }

  private void solve(int a, Fraction b, Fraction d, int k, Dominant dominant) {
    Solution expected =
        switch (dominant) {
          case LEAVES -> new Solution(dominant, log(b, a), 0);
          case EVERY_LEVEL -> new Solution(dominant, d.toDouble(), k + 1);
          case ROOT -> new Solution(dominant, d.toDouble(), k);
        };
    Solution actual = answer().solve(a, b, d, k);
    double error = Math.abs(actual.exponent() - expected.exponent());
    require(
        actual.dominant() == dominant
            && actual.logPower() == expected.logPower()
            && error <= TOLERANCE * Math.max(1, expected.exponent()),
        () -> "expected " + expected);
  }

  private void refused(int a, Fraction b, Fraction d, int k) {
    refuses(IllegalArgumentException.class, () -> answer().solve(a, b, d, k));
  }

  private static double log(Fraction base, int value) {
    return StrictMath.log(value) / StrictMath.log(base.toDouble());
  }

  private static int power(int base, int exponent) {
    return exponent == 0 ? 1 : base * power(base, exponent - 1);
  }
}

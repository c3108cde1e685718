package workbook.multiplication.suite;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import workbook.harness.Check;
import workbook.harness.cost.Family;
import workbook.multiplication.Natural;

/** Checks that products are right, for five points. A subclass grades how they are found. */
abstract class ProductSuite<A> extends NaturalSuite<A> {
  /** The paragraph that ends each of these tasks. */
  static final String OPERANDS =
      """

      The operands share a base, 2 or 10, and so must the result. Their lengths may differ, and
      either may be zero. The products, powers and divisions of BigInteger and BigDecimal are not
      allowed.
      """;

  private static final int LONGEST_IN_EVERY_PAIR = 40;

  /** Thousands of calls get this many steps each: 15 times those of a slow but fair Karatsuba. */
  private static final long SHORT_BUDGET = 10_000_000;

  /** Has the answer multiply x by y. */
  abstract Natural multiply(Natural x, Natural y);

  @Test
  @Check(name = "worked examples and edge cases", points = 1)
  void examples() {
    budget(ROOMY_BUDGET);
    check("7", "8");
    check("99", "99");
    check("123", "456");
    check("2113", "3121");
    check("987", "987");
    check("1234", "56");
    check("3163", "3163");
    check("129123", "783456");
    for (int base : BASES) {
      Natural nines = Numbers.nines(101, base);
      check(Natural.zero(base), Natural.zero(base));
      check(Natural.zero(base), nines);
      check(nines, Natural.zero(base));
      check(Natural.of(1, base), nines);
      check(nines, nines);
      check(nines, nines.add(Natural.of(2, base)));
      check(Numbers.random(301, base, random()), Numbers.random(131, base, random()));
    }
  }

  @Test
  @Check(name = "every pair of lengths up to 40, in both bases", points = 2)
  void lengths() {
    budget(ROOMY_BUDGET); // A first call may build tables.
    check(Numbers.nines(LONGEST_IN_EVERY_PAIR, 10), Numbers.nines(LONGEST_IN_EVERY_PAIR, 10));
    budget(SHORT_BUDGET);
    for (int n = 1; n <= LONGEST_IN_EVERY_PAIR; n++) {
      for (int k = 1; k <= n; k++) {
        for (int base : BASES) {
          Natural x = Shape.any(n, base, random());
          Natural y = Shape.any(k, base, random());
          check(x, y);
          check(y, x);
        }
      }
    }
  }

  @Property(tries = 60)
  @Check(name = "longer numbers, all nines and long carries", points = 2)
  void longerNumbers(
      @ForAll @IntRange(min = 1, max = 200) int n,
      @ForAll @IntRange(min = 1, max = 200) int k,
      @ForAll boolean binary,
      @ForAll @IntRange(max = 99) int seed) {
    budget(ROOMY_BUDGET);
    Random random = new Random(seed);
    int base = binary ? 2 : 10;
    check(Shape.any(n, base, random), Shape.any(k, base, random));
  }

  /** The family of two random numbers of n digits. */
  final Family randomDigits(int base) {
    return (n, random) -> check(Numbers.random(n, base, random), Numbers.random(n, base, random));
  }

  /** The family of the largest number of n digits, times itself. */
  final Family allNines(int base) {
    return (n, random) -> check(Numbers.nines(n, base), Numbers.nines(n, base));
  }

  final void check(Natural x, Natural y) {
    expectProduct(multiply(x, y), x, y);
  }

  private void check(String x, String y) {
    check(Natural.parse(x), Natural.parse(y));
  }
}

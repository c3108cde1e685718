package workbook.multiplication.suite;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class QuadraticTermTest {
  @Test
  void noFixedOrLinearCostHidesIt() {
    assertTrue(QuadraticTerm.isIn(steps(n -> n * n + 1_000_000 * n + 1_000_000_000)));
  }

  @Test
  void packingDigitsDoesNotHideIt() {
    for (long width = 1; width <= 9; width++) {
      long perCell = width;
      assertTrue(QuadraticTerm.isIn(steps(n -> square((n - 1) / perCell + 1) + 100 * n)));
    }
  }

  @Test
  void karatsubaHasNoneWhateverItsCutoffAndOverhead() {
    for (int cutoff = 1; cutoff <= 1_000; cutoff++) {
      for (long overhead : new long[] {0, 10, 1_000}) {
        for (int spare = 0; spare <= (cutoff < 3 ? 0 : 1); spare++) {
          Karatsuba model = new Karatsuba(cutoff, overhead, spare);
          assertFalse(QuadraticTerm.isIn(steps(model::steps)), model.toString());
        }
      }
    }
  }

  /** The recurrence of the method, whose sums are {@code spare} digits longer than their terms. */
  private record Karatsuba(int cutoff, long overhead, int spare) {
    long steps(long n) {
      long m = (n + 1) / 2;
      if (n <= cutoff) {
        return n * n;
      }
      return overhead * n + (spare == 0 ? 3 * steps(m) : 2 * steps(m) + steps(m + spare));
    }
  }

  private static long square(long n) {
    return n * n;
  }

  private static List<Long> steps(LongUnaryOperator cost) {
    return LongStream.of(256, 512, 1_024, 2_048, 4_096).map(cost).boxed().toList();
  }
}

package workbook.harness.cost;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GrowthTest {
  @Test
  void findsTheExponent() {
    assertEquals(2, of(n -> 7 * n * n).exponent(), 1e-9);
  }

  @Test
  void foretellsTheCostAtTheNextSize() {
    assertEquals(7.0 * 32768 * 32768, of(n -> 7 * n * n).nextCost(), 1);
  }

  @Test
  void oneExtraLogPasses() {
    assertTrue(of(n -> 50 * n * Bound.lg(n) * Bound.lg(n)).fits(Bound.N_LOG_N));
  }

  @Test
  void aFixedCostDoesNoHarm() {
    assertTrue(of(n -> 1e7 + 20 * n).fits(Bound.N));
  }

  @Test
  void anExtraSquareRootFails() {
    assertFalse(of(n -> 3 * n * Math.sqrt(n)).fits(Bound.N_LOG_N));
  }

  @Test
  void quadraticIsToldFromKaratsuba() {
    assertFalse(of(n -> n * n).fits(Bound.power("n^1.585", 1.585)));
    assertFalse(of(n -> Math.pow(n, 1.85)).fits(Bound.power("n^1.585", 1.585)));
  }

  private static Growth of(DoubleUnaryOperator cost) {
    return new Growth(
        IntStream.of(1024, 2048, 4096, 8192, 16384)
            .mapToObj(n -> new Growth.Row(n, (long) cost.applyAsDouble(n), 0))
            .toList());
  }
}

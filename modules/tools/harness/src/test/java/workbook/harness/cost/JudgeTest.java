package workbook.harness.cost;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import workbook.harness.CheckFailure;
import workbook.harness.Verdict;
import workbook.meter.Limits;
import workbook.meter.Mode;

/** The rules of a cost check, on costs given by a formula. */
class JudgeTest implements Bench {
  private static final Bound KARATSUBA = Bound.power("n^1.585", 1.585);

  private long seed;
  private long steps;
  private int drawsAt256;
  private int largestSinceLoading;

  @Test
  void oneEasyInputDoesNotFailALinearCost() {
    Scaling linear = of((n, random) -> steps = n * (n == 256 && drawsAt256++ == 0 ? 2L : 9L));
    assertEquals(1, Judge.verify(linear).size());
  }

  @Test
  void aQuadraticCostFailsOnEveryDraw() {
    assertTooSlow(of((n, random) -> steps = (long) n * n + random.nextInt(n * n / 2)));
  }

  @Test
  void whatAnAnswerKeepsFromTheLargestInputIsNoExcuse() {
    assertTooSlow(
        of(
            (n, random) -> {
              largestSinceLoading = Math.max(largestSinceLoading, n);
              steps = (long) largestSinceLoading * largestSinceLoading;
            }));
  }

  @Test
  void aSmallQuadraticTermFailsUnderALargeFairOne() {
    assertTooSlow(exact(Bound.N_LOG_N, n -> 400 * n * Bound.lg(n) + n * n / 8));
    assertTooSlow(exact(Bound.N, n -> 1e6 + 900 * n + n * n / 64));
    assertTooSlow(exact(KARATSUBA, n -> 30 * KARATSUBA.at(n) + n * n));
    assertTooSlow(exact(KARATSUBA, n -> 150 * KARATSUBA.at(n) + n * n));
  }

  @Test
  void fairCostsPassWhateverTheirConstantsAndWithOneMoreLog() {
    Random random = new Random(1);
    for (Bound bound : List.of(Bound.N, Bound.N_LOG_N, KARATSUBA, Bound.N_SQUARED)) {
      for (int i = 0; i < 500; i++) {
        double fixed = random.nextInt(1_000_000);
        double linear = random.nextInt(1_000);
        double own = 1 + random.nextInt(100);
        double logged = random.nextInt(3) * random.nextInt(10);
        DoubleUnaryOperator cost =
            n ->
                (fixed + linear * n + bound.at(n) * (own + logged * Bound.lg(n)))
                    * (1 + 0.02 * random.nextGaussian());
        assertEquals(1, Judge.verify(exact(bound, cost)).size());
      }
    }
  }

  @Test
  void aLogFactorFailsOnlyWhereItIsRuledOut() {
    DoubleUnaryOperator logged = n -> n * (40 + 3 * Bound.lg(n));
    assertEquals(1, Judge.verify(exact(Bound.N, logged)).size());
    assertTooSlow(exact(Bound.N, logged).noLogFactor());
    assertEquals(1, Judge.verify(exact(Bound.N, n -> 40 * n - 8_000).noLogFactor()).size());
  }

  @Test
  void anInputAtALimitHasTwiceTheCeiling() {
    Family linear = (n, random) -> steps = n;
    Family within = (n, random) -> steps = 20_000L * n;
    Family over = (n, random) -> steps = 20_000L * n + 1;
    assertEquals(2, Judge.verify(of(linear).atLimit("the limit", 100_000, within)).size());
    assertTooSlow(of(linear).atLimit("the limit", 100_000, over));
  }

  @Test
  void aCaseIsMadeOnceForASeed() {
    List<int[]> first = sharedCases();
    assertEquals(List.of(128, 256, 512, 1_024, 2_000), first.stream().map(c -> c.length).toList());
    assertEquals(first, sharedCases()); // Arrays are equal only to themselves.
    seed++;
    assertFalse(Arrays.equals(first.get(0), sharedCases().get(0)));
  }

  @Test
  void casesFromALambdaThatCapturesAreNotShared() {
    List<Integer> checked = new ArrayList<>();
    for (int factor : new int[] {1, 3}) {
      linear().<Integer>checkedBy(checked::add).on("any input", (n, random) -> factor * n).verify();
    }
    assertEquals(List.of(128, 256, 512, 1_024, 384, 768, 1_536, 3_072), checked);
  }

  private List<int[]> sharedCases() {
    List<int[]> checked = new ArrayList<>();
    linear()
        .<int[]>checkedBy(checked::add)
        .on("random input", (n, random) -> random.ints(n).toArray())
        .atLimit("the limit", 2_000, (n, random) -> new int[n])
        .verify();
    return checked;
  }

  private Scaling linear() {
    return new Scaling(this, Quantity.STEPS, Bound.N).sizes(128, 1_024).ceiling(10_000);
  }

  private Scaling exact(Bound bound, DoubleUnaryOperator cost) {
    return new Scaling(this, Quantity.STEPS, bound)
        .sizes(1_024, 16_384)
        .ceiling(100_000)
        .on("any input", (n, random) -> steps = (long) cost.applyAsDouble(n));
  }

  private Scaling of(Family family) {
    return linear().on("random input", family);
  }

  private static void assertTooSlow(Scaling scaling) {
    assertEquals(Verdict.TOO_SLOW, assertThrows(CheckFailure.class, scaling::verify).verdict());
  }

  @Override
  public Random random(String purpose) {
    return new Random(seed + purpose.hashCode());
  }

  @Override
  public Trial run(Mode mode, Limits limits, boolean perCall, Runnable calls) {
    calls.run();
    return new Trial(new Sample(steps, 0, 0, 0, List.of(), List.of()), Optional.empty());
  }

  @Override
  public void reload() {
    largestSinceLoading = 0;
  }

  @Override
  public void verify(Scaling scaling) {
    Judge.verify(scaling);
  }
}

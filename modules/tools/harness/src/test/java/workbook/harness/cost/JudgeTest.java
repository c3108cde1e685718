package workbook.harness.cost;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import workbook.harness.CheckFailure;
import workbook.harness.Verdict;
import workbook.meter.Limits;
import workbook.meter.Mode;

/** The growth rule on costs that depend on the luck of the draw. */
class JudgeTest implements Bench {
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

  private Scaling of(Family family) {
    return new Scaling(this, Quantity.STEPS, Bound.N)
        .sizes(128, 1_024)
        .ceiling(10_000)
        .on("random input", family);
  }

  private static void assertTooSlow(Scaling scaling) {
    assertEquals(Verdict.TOO_SLOW, assertThrows(CheckFailure.class, scaling::verify).verdict());
  }

  @Override
  public Random random(String purpose) {
    return new Random(purpose.hashCode());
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

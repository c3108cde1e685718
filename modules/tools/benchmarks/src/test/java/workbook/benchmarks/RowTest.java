package workbook.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class RowTest {
  @Test
  void aMissIsNeverRoundedIntoAHit() {
    assertEquals(
        "| a | 331 ms | b | 1 s | 0.33 of the time | ≤ 0.33: **missed** |",
        Row.atMost(0.33, "a", 0.331, "b", 1).toString());
  }

  @Test
  void fasterIsThePeersTimeOverOurs() {
    assertEquals(
        "| a | 50 ns | b | 200 ns | 4 times as fast | ≥ 1.5: met |",
        Row.faster(1.5, "a", 50e-9, "b", 200e-9).toString());
  }

  @Test
  void theMedianOfAnEvenCountIsBetweenTheMiddleTwo() {
    assertEquals(2.5, Row.median(List.of(9.0, 1.0, 3.0, 2.0)));
  }
}

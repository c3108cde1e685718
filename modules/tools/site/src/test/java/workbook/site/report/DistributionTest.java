package workbook.site.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DistributionTest {
  @Test
  void fullMarksFallInTheLastBand() {
    Distribution distribution =
        Distribution.of(Stream.of(20, 0, 18, 1, 2, 17).map(p -> Score.of(p, 20)).toList());
    assertEquals(
        List.of(2, 1, 0, 0, 0, 0, 0, 0, 1, 2),
        distribution.bars().stream().map(Distribution.Bar::count).toList());
    assertEquals("9.7", distribution.mean());
    assertEquals("9.5", distribution.median());
    assertEquals(1, distribution.fullMarks());
  }
}

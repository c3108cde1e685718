package workbook.meter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import workbook.meter.Snippets.Snippet;

@ExtendWith(Silenced.class)
class CostTableTest {
  static List<Snippet> calls() {
    return Snippets.read("calls.txt");
  }

  /** Each snippet returns the steps that one operation took on data of size n. */
  @ParameterizedTest
  @MethodSource("calls")
  void aCallCostsWhatItsWorkGrowsLike(Snippet snippet) {
    long small = cost(snippet, 256);
    long large = cost(snippet, 4096);
    String found = small + " steps at 256, " + large + " at 4096";
    assertEquals(snippet.expected(), order(small, large), found);
    assertTrue(!snippet.expected().equals("1") || large < 200, found);
  }

  private static long cost(Snippet snippet, int n) {
    Reading<Object> reading = snippet.run(n);
    assertNull(reading.stop());
    assertNull(reading.thrown());
    return (Long) reading.value();
  }

  private static String order(long small, long large) {
    double ratio = (double) large / small;
    if (ratio <= 1) {
      return "1";
    }
    if (ratio < 2) {
      return "log n";
    }
    if (ratio < 18) {
      return "n";
    }
    return ratio < 30 ? "n log n" : ratio < 150 ? "n^1.6" : "n^2";
  }
}

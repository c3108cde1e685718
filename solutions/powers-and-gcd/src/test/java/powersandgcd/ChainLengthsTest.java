package powersandgcd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static powersandgcd.Methods.SHORTEST;
import static powersandgcd.Methods.steps;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The reference answers against the table of known lengths, and the theorems about l(n). */
class ChainLengthsTest {
  private static final int LARGEST = 2048;

  @Test
  void allFourMethodsMatchTheTable() throws IOException {
    try (InputStream table = getClass().getResourceAsStream("/chains.tsv")) {
      List<String> lines = new String(table.readAllBytes(), UTF_8).lines().toList();
      for (int n = 1; n <= LARGEST; n++) {
        assertEquals(
            Stream.of(lines.get(n).split("\t", -1)).map(Integer::valueOf).toList(), Methods.row(n));
      }
    }
  }

  @Test
  void lengthsLieBetweenTheBoundsAndMeetTheUpperOneForUpToThreeOneBits() {
    for (int n = 1; n <= LARGEST; n++) {
      int lambda = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(n);
      int upper = lambda + Integer.bitCount(n) - 1;
      int length = steps(SHORTEST, n);
      assertTrue(n <= 1 << length && length <= upper, "l(" + n + ") = " + length);
      assertTrue(Integer.bitCount(n) > 3 || length == upper, "l(" + n + ") = " + length);
    }
  }

  @Test
  void for12509TheSearchFinds17StepsAndStarChainsNeed18() {
    long[] chain = SHORTEST.chain(12_509);
    assertEquals(17, chain.length - 1);
    assertEquals(12_509L, new ChainPower().power(1L, chain, Long::sum));
    assertFalse(hasStarChain(12_509, 17));
    assertTrue(hasStarChain(12_509, 18));
  }

  @Test
  void starChainsAreShortestThroughoutTheTable() {
    for (int n = 1; n <= LARGEST; n++) {
      assertTrue(hasStarChain(n, steps(SHORTEST, n)), "n = " + n);
    }
  }

  /** Whether some star chain reaches n in at most so many steps. */
  private static boolean hasStarChain(int n, int steps) {
    return reaches(n, Arrays.copyOf(new long[] {1}, steps + 1), 0);
  }

  private static boolean reaches(int n, long[] chain, int i) {
    int left = chain.length - 1 - i;
    if (chain[i] >= n || left == 0) {
      return chain[i] == n;
    }
    for (int j = i; j >= 0 && (chain[i] + chain[j]) << (left - 1) >= n; j--) {
      chain[i + 1] = chain[i] + chain[j];
      if (reaches(n, chain, i + 1)) {
        return true;
      }
    }
    return false;
  }
}

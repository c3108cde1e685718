package powersandgcd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import workbook.harness.Attempt;
import workbook.harness.BadInput;
import workbook.harness.Course;
import workbook.harness.Outing;

/** What {@code run} prints and refuses, with the reference answers. */
class RunTest {
  @Test
  void printsChainsPowersAndDivisors() {
    assertEquals("1 2 4 5 10 11 22 23", run("binary-chain", "23"));
    assertEquals("1 2 4 5 10 20 40 50 55", run("factor-chain", "55"));
    assertEquals("1 2 3 5 10 13 23", run("power-tree", "23"));
    assertEquals("1 2 4 5 10 15", run("shortest-chain", "15"));
    assertEquals("14348907", run("chain-power", "3", "1 2 3 6 12 15"));
    assertEquals("36", run("euclid-gcd", "1980", "-1512"));
    assertEquals("3221225472", run("binary-gcd", "3298534883328", "9663676416"));
  }

  @Test
  void refusesATargetOutOfRange() {
    assertRefused("N must be at least 1", "binary-chain", "0");
    assertRefused("N must be at most", "factor-chain", "9223372036854775783");
    assertRefused("N must be at most 20000", "shortest-chain", "20001");
    assertRefused("N must be between 1 and 100000", "power-tree", "100001");
  }

  @Test
  void refusesWhatIsNoChain() {
    assertRefused("starts at 1", "chain-power", "2", "");
    assertRefused("2 follows 2", "chain-power", "2", "1 2 2");
    assertRefused("5 is not the sum of two earlier numbers", "chain-power", "2", "1 2 5");
  }

  @Test
  void refusesAResultThatIsTooLarge() {
    assertRefused("too large to print", "chain-power", "3", run("binary-chain", "1000000000"));
    assertRefused("too large for a long", "binary-gcd", "-9223372036854775808", "0");
  }

  @Test
  void namesAMalformedNumberAndItsLine() {
    assertRefused(
        "CHAIN, line 3: \"four\" is not a whole number", "chain-power", "2", "1\n2\nfour");
    assertRefused("B: \"1.5\" is not a whole number", "euclid-gcd", "3", "1.5");
    assertRefused("is not between", "binary-gcd", "9223372036854775808", "1");
  }

  private static void assertRefused(String phrase, String id, String... arguments) {
    String message = assertThrows(BadInput.class, () -> run(id, arguments)).getMessage();
    assertTrue(message.contains(phrase), message);
  }

  private static String run(String id, String... arguments) {
    Attempt fromClassPath = new Attempt(Map.of(), Attempt.DEFAULT_SEED);
    return new Outing(Course.load().exercise(id), fromClassPath).run(List.of(arguments));
  }
}

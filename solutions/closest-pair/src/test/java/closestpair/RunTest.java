package closestpair;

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
  void printsThePair() {
    assertEquals("0 0\n2 2", run("closest-pair-brute", "0 0\n1 50\n50 1\n2 2"));
    assertEquals("5 0\n6 0", run("closest-pair", "0,0\r\n5, 0\r\n\r\n(6, 0)\r\n11\t0"));
    assertEquals("17 20", run("closest-pair-1d", "29 4 17 42 11 20 35"));
    assertEquals("8 11\n11 13", run("strip-scan", "9 1; 14 1; 10 5; 6 6; 8 11; 11 13", "10", "25"));
  }

  @Test
  void printsMinusOneWhenTheScanFindsNothing() {
    assertEquals("-1", run("strip-scan", "-1 0; 2 4", "0", "25"));
  }

  @Test
  void namesTheLineOfAMalformedPointOrNumber() {
    assertRefused("line 3: \"7\" is not a point", "closest-pair", "0 0\n\n7\n1 1");
    assertRefused("line 2: \"1 2 3\" is not a point", "closest-pair-brute", "0 0\n1 2 3");
    assertRefused("line 2: \"1.5\" is not a whole number", "closest-pair", "0 0\n1.5 2");
    assertRefused("line 2: \"(5),1\" has a number in brackets", "closest-pair", "0,0\n(5),1");
    assertRefused("line 2: \"x\" is not a whole number", "closest-pair-1d", "1\nx");
    assertRefused("line 2: \"y\" is not a whole number", "strip-scan", "0 0\n0 y", "0", "4");
  }

  @Test
  void namesTheLineOfACoordinateBeyondTheLimit() {
    assertRefused("line 2: 1000000001 is not between", "closest-pair", "0 0\n1000000001 0");
    assertRefused("line 1: -1000000001 is not between", "closest-pair-1d", "-1000000001\n0");
  }

  @Test
  void needsTwoPoints() {
    assertRefused("at least two points", "closest-pair", "1 1");
    assertRefused("at least two positions", "closest-pair-1d", "");
  }

  @Test
  void namesEachBrokenPromiseOfAStrip() {
    assertRefused("must be sorted by y", "strip-scan", "1 9; 1 0", "0", "4");
    assertRefused("(2, 0) is not in the strip", "strip-scan", "2 0", "0", "4");
    assertRefused("one side must be at least δ apart", "strip-scan", "1 0; 1 1", "0", "4");
    assertRefused("neither side has room for (0, 2)", "strip-scan", "0 0; 0 1; 0 2", "0", "9");
    assertRefused("cannot be negative", "strip-scan", "", "0", "-1");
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

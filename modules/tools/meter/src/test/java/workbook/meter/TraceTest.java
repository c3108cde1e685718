package workbook.meter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class TraceTest {
  private static final Program PROGRAM =
      Answers.withMembers(
          "if (n == 0) { values(); return 0; } return n < 100 ? fib(n) : down(n);",
          """
          static long fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
          static long down(int n) { return n == 0 ? 0 : down(n - 1); }
          record Point(int x, int y) {}
          static class Endless { public String toString() { while (true) {} } }
          void show(Object value) {}
          void fail() { throw new IllegalStateException(); }
          void values() {
            show(new int[1000]); show("a\\n" + "b".repeat(100)); show('c'); show(List.of(new Point(1, 2)));
            show(new Endless()); show((Runnable) () -> {}); show(null);
            try { fail(); } catch (IllegalStateException e) { show(2.5); }
          }
          """);

  @Test
  void recordsArgumentsResultsAndSteps() {
    CallNode fib = firstCall(3);
    assertEquals("fib[3]=2(fib[2]=1(fib[1]=1() fib[0]=0()) fib[1]=1())", text(fib));
    assertTrue(fib.steps() > fib.children().stream().mapToLong(CallNode::steps).sum());
  }

  @Test
  void valuesAreShortAndNeverRunTheAnswersCode() {
    List<String> shown =
        firstCall(0).children().stream()
            .map(call -> String.join("", call.arguments()) + call.result())
            .toList();
    assertEquals(
        List.of(
            "[" + "0, ".repeat(14) + "... 1000 in all]",
            "\"a\\n" + "b".repeat(38) + "...\"",
            "'c'",
            "[Point(1, 2)]",
            "Endless",
            "(function)",
            "null",
            "(did not return)",
            "2.5"),
        shown);
  }

  @Test
  void aWideTreeKeepsItsTopAndCountsTheRest() {
    CallNode fib = firstCall(22);
    assertTrue(shown(fib) <= 2000);
    assertEquals(57_313, shown(fib) + omitted(fib));
    assertEquals(2, fib.children().get(1).children().size());
  }

  @Test
  void aDeepTreeIsCutOff() {
    CallNode down = firstCall(50_000);
    assertTrue(shown(down) <= 64);
    assertEquals(50_001, shown(down) + omitted(down));
  }

  /** The first call below apply and run. */
  private static CallNode firstCall(int n) {
    CallNode apply = Answers.finish(PROGRAM, Mode.TRACE, n).calls().get(0);
    return apply.children().get(0).children().get(0);
  }

  private static String text(CallNode call) {
    String children = String.join(" ", call.children().stream().map(TraceTest::text).toList());
    return call.method() + call.arguments() + "=" + call.result() + "(" + children + ")";
  }

  private static long shown(CallNode call) {
    return 1 + call.children().stream().mapToLong(TraceTest::shown).sum();
  }

  private static long omitted(CallNode call) {
    return call.omitted() + call.children().stream().mapToLong(TraceTest::omitted).sum();
  }
}

package workbook.meter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StopsTest {
  @ParameterizedTest
  @EnumSource(Mode.class)
  void recursionWorks100000DeepThroughLambdas(Mode mode) {
    Program program =
        Answers.withMembers(
            "return down(n);",
            "int down(int n) { IntSupplier next = () -> down(n - 1); return n == 0 ? 0 : 1 + next.getAsInt(); }");
    assertEquals(100_000, Answers.finish(program, mode, 100_000).value());
  }

  @Test
  void endlessRecursionGetsAFoldedTrace() {
    Program program =
        Answers.withMembers(
            "try { return ping(); } catch (StackOverflowError e) { return 0; }",
            "int ping() { return pong(); }\nint pong() { return ping(); }");
    Stop stop = Answers.run(program, 1).stop();
    assertEquals(Stop.Kind.DEPTH, stop.kind());
    assertEquals(
        List.of("  in ping (Answer.java:2)", "  in pong (Answer.java:3)"),
        stop.message().lines().filter(line -> line.startsWith("  in")).toList());
  }

  @Test
  void caughtExceptionsDoNotAddUpToDepth() {
    Program program =
        Answers.withMembers(
            "for (int i = 0; i < n; i++) { try { fail(); } catch (RuntimeException e) {} }",
            "static final RuntimeException E = new RuntimeException(); void fail() { throw E; }");
    assertNull(Answers.run(program, 300_000).stop());
  }

  @ParameterizedTest
  @CsvSource({"OutOfMemoryError, MEMORY", "StackOverflowError, DEPTH"})
  void theJvmRunningOutCannotBeCaught(String error, Stop.Kind kind) {
    Program program =
        Answers.of("try { throw new " + error + "(); } catch (Throwable t) { return 1; }");
    assertEquals(kind, Answers.run(program, 1).stop().kind());
  }

  @Test
  void anOrdinaryExceptionIsReturned() {
    Reading<Object> reading = Answers.run(Answers.of("return 1 / n;"), 0);
    assertInstanceOf(ArithmeticException.class, reading.thrown().getCause());
    assertNull(reading.stop());
  }
}

package workbook.meter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import workbook.meter.Snippets.Snippet;

@ExtendWith(Silenced.class)
class RefusalsTest {
  static List<Snippet> stopped() {
    return Snippets.read("stopped.txt");
  }

  /** Each snippet is labelled with the kind of its stop, and then words from the message. */
  @ParameterizedTest
  @MethodSource("stopped")
  void anAnswerIsStoppedWithItsLineAndTheReason(Snippet snippet) {
    String[] expected = snippet.expected().split(" ", 2);
    Reading<Object> reading = snippet.run(Mode.STEPS, Limits.ofSteps(200_000), 1);
    assertNotNull(reading.stop(), () -> reading.value() + ", " + reading.thrown());
    String message = reading.stop().message();
    assertEquals(expected[0], reading.stop().kind().name(), message);
    assertTrue(message.contains(expected[1]), message);
    assertTrue(message.contains("Answer.java:" + (snippet.index() + 2)), message);
    assertNull(reading.value());
    assertNull(reading.thrown());
  }

  @Test
  void aBanCoversTheCallHoweverItIsReachedAndNothingElse() {
    Map<String, byte[]> classes =
        Answers.compile(
            """
            List<Integer> list = new ArrayList<>(List.of(2, 1));
            switch (n) {
              case 0 -> { return "ab".indexOf('b') + n / 2 + n % 2 + Collections.max(list); }
              case 1 -> list.sort(null);
              case 2 -> List.of(new int[1]).forEach(Arrays::sort);
              case 3 -> new TreeSet<>(list);
              case 4 -> "ab".indexOf("b");
              case 5 -> { return n % 3; }
              default -> BigInteger.TEN.multiply(BigInteger.TEN);
            }
            """,
            "");
    String why = "do it yourself";
    Program program =
        Answers.program(
            classes,
            Ban.librarySort(why),
            Ban.librarySearch(why),
            Ban.division(why),
            Ban.bigProducts(why));
    Function<Integer, Stop> stop = n -> Answers.run(program, n).stop();
    assertNull(stop.apply(0));
    for (int n = 1; n <= 6; n++) {
      assertEquals(Stop.Kind.NOT_ALLOWED, stop.apply(n).kind());
      assertTrue(stop.apply(n).message().startsWith("Answer.java:" + (n + 3) + " uses "));
      assertTrue(stop.apply(n).message().endsWith(why + "."));
    }
  }
}

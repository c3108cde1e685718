package workbook.meter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import workbook.meter.Snippets.Snippet;

class SpaceTest {
  private static final int N = 400;
  private static final int FRAMES_AND_HEADERS = 80;
  private static final List<Snippet> HOLDINGS = Snippets.read("holdings.txt");

  static List<Snippet> holdings() {
    return HOLDINGS;
  }

  /** Each snippet is labelled with the words that it holds at its peak, when n is 400. */
  @ParameterizedTest
  @MethodSource("holdings")
  void thePeakIsWhatIsLiveAtOnce(Snippet snippet) {
    Reading<Object> reading = snippet.run(Mode.SPACE, Answers.AMPLE, N);
    assertNull(reading.stop());
    assertNull(reading.thrown());
    long expected = Long.parseLong(snippet.expected());
    assertEquals(expected, reading.peakWords(), 0.1 * expected + FRAMES_AND_HEADERS);
    assertEquals(reading.peakWords(), snippet.run(Mode.SPACE, Answers.AMPLE, N).peakWords());
  }

  @Test
  void theLimitStopsAnAnswerThatKeepsEveryRow() {
    Limits limits = new Limits(Long.MAX_VALUE, 10 * N);
    assertNull(HOLDINGS.get(0).run(Mode.SPACE, limits, N).stop());
    Reading<Object> reading = HOLDINGS.get(1).run(Mode.SPACE, limits, N);
    assertEquals(Stop.Kind.MEMORY, reading.stop().kind());
    assertTrue(reading.stop().message().contains("Answer.java:"), reading.stop().message());
    assertTrue(reading.peakWords() < 12 * N);
  }

  @Test
  @SuppressWarnings("unchecked") // the class below is such a function
  void argumentsDoNotCount() throws ReflectiveOperationException {
    Program program =
        Answers.withMembers(
            "",
            "public static class First implements ToIntFunction<List<long[]>> { public int"
                + " applyAsInt(List<long[]> rows) { long[] row = rows.get(0); var rest ="
                + " rows.subList(1, 2); return new long[] {row[0]}.length; } }");
    Class<?> type = program.load(Mode.SPACE, Answers.givenCode()).loadClass("Answer$First");
    var first = (ToIntFunction<List<long[]>>) type.getConstructor().newInstance();
    List<long[]> rows = List.of(new long[10_000], new long[10_000]);
    long peak = Meter.measure(Answers.AMPLE, () -> first.applyAsInt(rows)).peakWords();
    assertTrue(peak > 0 && peak < FRAMES_AND_HEADERS, peak + " words");
  }
}

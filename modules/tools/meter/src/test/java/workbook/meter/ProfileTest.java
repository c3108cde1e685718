package workbook.meter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProfileTest {
  private static final Program PROGRAM =
      Answers.withMembers(
          "insert(n); given(n); return text(n);",
          """
          void insert(int n) { List<Integer> list = new ArrayList<>();
            for (int i = 0; i < n; i++)
              list.add(0, i); }
          void given(int n) { workbook.given.Rows.tabulate(20 * n,
            i -> i); }
          String text(int n) { String s = ""; for (int i = 0; i < n / 2; i++) s += 'x'; return s; }
          """);

  @Test
  void namesTheCostliestLinesAndTheCallsInThem() {
    List<String> places =
        Answers.finish(PROGRAM, Mode.PROFILE, 4000).hotspots().stream()
            .limit(4)
            .map(spot -> spot.file() + ":" + spot.line() + " " + spot.libraryCall())
            .toList();
    assertEquals(
        List.of(
            "Answer.java:4 ArrayList.add(int, E)",
            "Answer.java:7 + on strings",
            "Answer.java:5 Rows.tabulate(int, IntUnaryOperator)",
            "Answer.java:6 "),
        places);
  }

  @Test
  void everyStepGoesToSomeLine() {
    Reading<Object> reading = Answers.finish(PROGRAM, Mode.PROFILE, 100);
    assertEquals(reading.steps(), reading.hotspots().stream().mapToLong(Hotspot::steps).sum());
  }

  @Test
  void aStoppedRunStillHasItsProfile() {
    Reading<Object> reading = Answers.run(PROGRAM, Mode.PROFILE, Limits.ofSteps(500_000), 100_000);
    assertEquals(Stop.Kind.STEPS, reading.stop().kind());
    assertEquals(4, reading.hotspots().get(0).line());
    assertTrue(reading.hotspots().get(0).steps() > 450_000);
  }
}

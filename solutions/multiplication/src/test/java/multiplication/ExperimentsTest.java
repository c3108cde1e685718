package multiplication;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import workbook.authoring.Chapter;
import workbook.harness.CheckFailure;
import workbook.harness.Suite;
import workbook.harness.experiment.Findings;
import workbook.harness.experiment.Lab;
import workbook.multiplication.Multiplier;
import workbook.multiplication.Natural;
import workbook.multiplication.RecursiveSquarer;
import workbook.multiplication.suite.CrossoverExperiment;
import workbook.multiplication.suite.FftMultiplySuite;
import workbook.multiplication.suite.KaratsubaSuite;
import workbook.multiplication.suite.SchoolbookSuite;
import workbook.multiplication.suite.SquareBalancedSuite;
import workbook.multiplication.suite.SquareByDifferencesSuite;
import workbook.multiplication.suite.SquareCombinedSuite;
import workbook.multiplication.suite.SquareMemoSuite;
import workbook.multiplication.suite.SquarePrunedSuite;
import workbook.multiplication.suite.SquareShortcutsSuite;
import workbook.multiplication.suite.SquareTables;
import workbook.multiplication.suite.SquaringExperiment;
import workbook.multiplication.suite.Toom3Suite;

/** The experiments run on the reference answers. Nothing here depends on how long they take. */
class ExperimentsTest {
  private final Map<Class<?>, Object> answers =
      new HashMap<>(
          Map.of(
              SchoolbookSuite.class, new Schoolbook(),
              KaratsubaSuite.class, new Karatsuba(),
              Toom3Suite.class, new Toom3(),
              FftMultiplySuite.class, new FftMultiply(),
              SquareByDifferencesSuite.class, new SquareByDifferences(),
              SquarePrunedSuite.class, new SquarePruned(),
              SquareBalancedSuite.class, new SquareBalanced(),
              SquareShortcutsSuite.class, new SquareShortcuts(),
              SquareCombinedSuite.class, new SquareCombined(),
              SquareMemoSuite.class, new SquareMemo()));

  @Test
  void crossoverTimesFourMethodsAndComparesEachPair() {
    Findings findings = new CrossoverExperiment(Duration.ZERO, 128).run(new QuickLab());
    Findings.Table times = findings.tables().get(0);
    assertEquals(
        List.of("digits", "schoolbook", "karatsuba", "toom-3", "fft-multiply"), times.columns());
    assertEquals(List.of("16", "32", "64", "128"), column(times, 0));
    assertTrue(findings.plot().stream().flatMap(s -> s.points().stream()).allMatch(p -> p.y() > 0));
    assertEquals(6, findings.conclusions().stream().filter(c -> c.contains("ahead of")).count());
  }

  @Test
  void aWrongAnswerIsNotTimed() {
    answers.put(KaratsubaSuite.class, (Multiplier) Natural::add);
    CrossoverExperiment experiment = new CrossoverExperiment(Duration.ZERO, 16);
    CheckFailure failure = assertThrows(CheckFailure.class, () -> experiment.run(new QuickLab()));
    assertTrue(failure.explanation().contains("\"karatsuba\" is wrong on 16 digits"));
  }

  @Test
  void squaringCountsCallsAndJudgesFiveClaims() {
    Findings findings = new SquaringExperiment(Duration.ZERO, List.of(20, 60)).run(new QuickLab());
    assertEquals(List.of("20", "60"), column(findings.tables().get(0), 0));
    List<String> calls = column(findings.tables().get(1), 1);
    Natural a = SquaringExperiment.number(20);
    assertEquals("" + SquaringTree.of(new SquareByDifferences(), "" + a).calls(), calls.get(0));
    assertEquals("" + SquaringTree.of(new SquareCombined(), "" + a).calls(), calls.get(5));
    assertEquals(calls.get(6), calls.get(7), "both kinds of memo make the same calls");
    assertEquals(5, findings.conclusions().size());
  }

  @Test
  void theChapterShowsTheCallsOfEachVariant() {
    Chapter chapter = Chapter.of("multiplication", "08-measuring-the-savings.md");
    Map<String, RecursiveSquarer> variants =
        Map.of(
            "plain", new SquareByDifferences(),
            "pruned", new SquarePruned(),
            "balanced", (a, smaller) -> new SquareBalanced().square(a, false, smaller),
            "both", (a, smaller) -> new SquareBalanced().square(a, true, smaller),
            "shortcuts", new SquareShortcuts(),
            "combined", new SquareCombined(),
            "memo by index", memo());
    Natural a = SquaringExperiment.number(1_000);
    variants.forEach((name, step) -> chapter.assertRow(name, SquaringExperiment.calls(step, a)));
    for (String number : List.of("4444", "123456789", "101131100131")) {
      chapter.assertRow(
          number,
          SquaringTree.of(new SquareByDifferences(), number).calls(),
          SquaringTree.of(memo(), number).calls());
    }
  }

  private static RecursiveSquarer memo() {
    var table = SquareTables.byIndex();
    return (a, smaller) -> new SquareMemo().square(a, table, smaller);
  }

  private static List<String> column(Findings.Table table, int index) {
    return table.rows().stream().map(row -> row.get(index)).toList();
  }

  private final class QuickLab implements Lab {
    @Override
    @SuppressWarnings("unchecked") // Each suite above is paired with an answer to it.
    public <A> A answer(Class<? extends Suite<A>> suite) {
      return (A) answers.get(suite);
    }

    @Override
    public long steps(Class<? extends Suite<?>> suite, List<String> arguments) {
      throw new AssertionError("these experiments count no steps");
    }

    @Override
    public boolean full() {
      return false;
    }

    @Override
    public void progress(String activity, int done, int total) {
      assertTrue(0 <= done && done < total, activity);
    }
  }
}

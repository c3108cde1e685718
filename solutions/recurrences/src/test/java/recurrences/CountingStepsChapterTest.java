package recurrences;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import workbook.authoring.Chapter;
import workbook.authoring.Figures;
import workbook.site.svg.Grid;
import workbook.site.svg.Ink;
import workbook.site.svg.Svg;

class CountingStepsChapterTest {
  private static final int[] SORTED = {2, 5, 8, 12, 23, 27, 31, 40, 46, 52, 67, 75};
  private static final int TARGET = 23;

  private final Chapter chapter = Chapter.of("recurrences", "01-counting-steps.md");

  private record Probe(int lo, int hi, int mid, String outcome) {}

  @Test
  void workedSearch() {
    List<Probe> probes = probes(SORTED, TARGET);
    for (int i = 0; i < probes.size(); i++) {
      Probe p = probes.get(i);
      chapter.assertRow(i + 1, p.lo(), p.hi(), p.mid(), SORTED[p.mid()], p.outcome());
    }
    assertEquals(new BinarySearch().find(SORTED, TARGET), probes.get(probes.size() - 1).mid());
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 1_000, 1_000_000})
  void worstCaseProbes(int n) {
    int[] sorted = IntStream.range(0, n).toArray();
    int most = IntStream.rangeClosed(-1, n).map(t -> probes(sorted, t).size()).max().orElseThrow();
    assertEquals(Integer.SIZE - Integer.numberOfLeadingZeros(n), most, "⌊log₂ n⌋ + 1");
    chapter.assertRow(n, n, most);
  }

  @Test
  void searchFigure() {
    Svg svg = new Svg(500, 226, "Binary search for " + TARGET);
    Grid header = new Grid(svg, 34, 36, 38, 32);
    IntStream.range(0, SORTED.length).forEach(i -> header.columnHeader(i, "" + i));
    List<Probe> probes = probes(SORTED, TARGET);
    for (int row = 0; row < probes.size(); row++) {
      Probe probe = probes.get(row);
      Grid grid = new Grid(svg, 34, 36 + 46 * row, 38, 32);
      grid.rowHeader(0, "" + (row + 1));
      for (int i = 0; i < SORTED.length; i++) {
        boolean open = probe.lo() <= i && i < probe.hi();
        grid.cell(0, i, "" + SORTED[i], open ? Ink.BLUE : Ink.PLAIN)
            .ink(open ? Ink.PLAIN : Ink.GREY);
      }
      Ink frame = SORTED[probe.mid()] == TARGET ? Ink.GREEN : Ink.ORANGE;
      grid.outline(0, probe.mid(), 1, 1, frame).width(3);
    }
    Figures.of("recurrences").assertCurrent("binary-search", svg);
  }

  /** Runs the chapter's pseudocode and records each probe. */
  private static List<Probe> probes(int[] sorted, int target) {
    List<Probe> probes = new ArrayList<>();
    int lo = 0;
    int hi = sorted.length;
    while (lo < hi) {
      int mid = (lo + hi) / 2;
      if (sorted[mid] < target) {
        probes.add(new Probe(lo, hi, mid, "too small"));
        lo = mid + 1;
      } else if (sorted[mid] > target) {
        probes.add(new Probe(lo, hi, mid, "too large"));
        hi = mid;
      } else {
        probes.add(new Probe(lo, hi, mid, "found"));
        break;
      }
    }
    return probes;
  }
}

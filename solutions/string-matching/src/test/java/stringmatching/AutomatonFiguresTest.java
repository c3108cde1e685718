package stringmatching;

import static stringmatching.WorkedExamples.AUTOMATON_PATTERN;
import static stringmatching.WorkedExamples.KMP_PATTERN;
import static stringmatching.WorkedExamples.KMP_TEXT;

import java.util.List;
import org.junit.jupiter.api.Test;
import stringmatching.WorkedExamples.Move;
import workbook.authoring.Figures;
import workbook.site.svg.Grid;
import workbook.site.svg.Ink;
import workbook.site.svg.Svg;
import workbook.stringmatching.OverlapAutomaton;

class AutomatonFiguresTest {
  private static final double RADIUS = 15;

  private final Figures figures = Figures.of(WorkedExamples.TOPIC);

  /** States in a row, with arcs above (side -1) or below (side 1). */
  private record StateRow(Svg svg, double left, double y, double spacing) {
    double x(int state) {
      return left + state * spacing;
    }

    void draw(String pattern) {
      for (int i = 0; i < pattern.length(); i++) {
        svg.arrow(x(i) + RADIUS, y, x(i + 1) - RADIUS - 1, y, Ink.BLUE);
        svg.text(x(i) + spacing / 2 - 2, y - 13, pattern.substring(i, i + 1)).mono().ink(Ink.BLUE);
      }
      for (int i = 0; i <= pattern.length(); i++) {
        svg.circle(x(i), y, RADIUS, i == pattern.length() ? Ink.GREEN : Ink.BLUE);
        svg.text(x(i), y, Integer.toString(i));
      }
    }

    /** Draws an arc back to an earlier state, dashed if it reads no letter. */
    void arcBack(int from, int to, int side, String letter) {
      double rim = y + side * (RADIUS + 1);
      double middle = (x(from) + x(to)) / 2;
      double pull = side * (12 + 0.42 * (x(from) - x(to)));
      double landing = x(to) + 9 - 3 * (from - to);
      var arc = svg.curvedArrow(x(from) - 3, rim, middle, rim + pull, landing, rim, Ink.ORANGE);
      if (letter.isEmpty()) {
        arc.dashed();
      } else {
        svg.text(middle, rim + pull / 2 - 11, letter).mono().ink(Ink.ORANGE);
      }
    }

    void loop(int state, String letter) {
      double rim = y - RADIUS + 2;
      svg.curvedArrow(x(state) - 10, rim, x(state), rim - 64, x(state) + 10, rim, Ink.ORANGE);
      svg.text(x(state), rim - 44, letter).mono().ink(Ink.ORANGE);
    }
  }

  @Test
  void overlapAutomaton() {
    Svg svg = new Svg(510, 265, "The overlap automaton of " + AUTOMATON_PATTERN);
    StateRow row = new StateRow(svg, 35, 90, 88);
    row.draw(AUTOMATON_PATTERN);
    OverlapAutomaton table = new OverlapTable().build(AUTOMATON_PATTERN);
    for (int state = 0; state <= table.patternLength(); state++) {
      for (char letter = 'a'; letter <= 'c'; letter++) {
        int next = table.overlapLength(state, letter);
        if (next > 0 && next == state) {
          row.loop(state, String.valueOf(letter));
        } else if (next > 0 && next < state) {
          row.arcBack(state, next, state - next == 1 ? -1 : 1, String.valueOf(letter));
        }
      }
    }
    svg.text(255, 240, "Every move that is not drawn goes to state 0.").ink(Ink.GREY);
    figures.assertCurrent("overlap-automaton", svg);
  }

  @Test
  void failureLinks() {
    Svg svg = new Svg(520, 250, "The failure links of " + KMP_PATTERN);
    StateRow row = new StateRow(svg, 28, 110, 58);
    row.draw(KMP_PATTERN);
    int[] fail = new KmpFailure().failure(KMP_PATTERN);
    for (int state = 1; state < fail.length; state++) {
      row.arcBack(state, fail[state], fail[state] % 2 == 0 ? 1 : -1, "");
    }
    svg.text(150, 226, "solid: reads a letter").ink(Ink.BLUE);
    svg.text(370, 226, "dashed: failure link").ink(Ink.ORANGE);
    figures.assertCurrent("failure-links", svg);
  }

  @Test
  void statesOfASearch() {
    int m = KMP_PATTERN.length();
    Svg svg = new Svg(520, 320, "The state of KMP along the text " + KMP_TEXT);
    Grid plot = new Grid(svg, 50, 34, 32, 24);
    for (int state = 0; state <= m; state++) {
      svg.line(plot.x(-0.5), plot.y(m - state), plot.x(13.5), plot.y(m - state), Ink.FAINT)
          .width(1);
      plot.rowHeader(m - state, Integer.toString(state));
    }
    svg.text(14, 20, "state").start().ink(Ink.GREY);
    List<Move> moves = WorkedExamples.kmpMoves(KMP_TEXT, KMP_PATTERN);
    for (int i = 0; i < moves.size(); i++) {
      List<Integer> tried = moves.get(i).tried();
      double x = plot.x(i - 0.5);
      for (int k = 1; k < tried.size(); k++) {
        svg.arrow(x, plot.y(m - tried.get(k - 1)), x, plot.y(m - tried.get(k)), Ink.ORANGE)
            .dashed();
      }
      double from = plot.y(m - tried.get(tried.size() - 1));
      double to = plot.y(m - moves.get(i).state());
      svg.line(x, from, plot.x(i + 0.5), to, Ink.BLUE).width(2.5);
      if (moves.get(i).state() == m) {
        svg.circle(plot.x(i + 0.5), to, 5, Ink.GREEN).solid();
        svg.text(plot.x(i + 0.5), to - 20, "match").ink(Ink.GREEN);
      }
      svg.text(plot.x(i), plot.y(m + 1), KMP_TEXT.substring(i, i + 1)).mono();
      svg.text(plot.x(i), plot.y(m + 2), Integer.toString(i)).size(14).ink(Ink.GREY);
    }
    figures.assertCurrent("kmp-states", svg);
  }
}

package workbook.stringmatching.suite;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import workbook.harness.Check;
import workbook.harness.Statement;
import workbook.harness.Suite;
import workbook.harness.cost.Bound;
import workbook.harness.cost.Scaling;
import workbook.harness.notation.Arguments;
import workbook.harness.notation.Display;
import workbook.stringmatching.NaiveSearch;
import workbook.stringmatching.SearchInput;
import workbook.stringmatching.WorstCaseBuilder;

/** Grades {@code naive-worst-case}. */
@Statement(
    id = "naive-worst-case",
    title = "The worst case of naive search",
    chapter = "01-naive-search.md",
    task =
        """
        Given n ≥ 10, return a text of exactly n characters and a non-empty pattern on which
        the given `NaiveSearch` makes at least n²/16 character comparisons.
        It compares from left to right, and stops at the first match.
        """,
    bound = "Ω(n²) comparisons by the given search",
    hints = {
      "The total is the number of starts tried times the comparisons at each. Both must be large.",
      "A start costs most when it fails at the pattern's last character. But each character that"
          + " you add to the pattern takes one start away.",
      "Make the text a run of one letter. Make the pattern about half as long, and the same"
          + " except for its last character."
    })
public class NaiveWorstCaseSuite extends Suite<WorstCaseBuilder> {
  @Test
  @Check(name = "n²/16 comparisons for every n from 10 to 100", points = 3)
  void examples() {
    IntStream.rangeClosed(10, 100).forEach(this::check);
  }

  @Property(tries = 30)
  @Check(name = "n²/16 comparisons for any n up to 1,000", points = 3)
  void onAnyLength(@ForAll @IntRange(min = 101, max = 1000) int n) {
    check(n);
  }

  @Test
  @Check(name = "n²/16 comparisons as n doubles", points = 4)
  void onLongTexts() {
    IntStream.of(1024, 2048, 4096).forEach(this::check);
  }

  @Override
  protected Optional<Scaling> ungradedCost() {
    return Optional.of(
        tallied("comparisons", Bound.N_SQUARED)
            .sizes(256, 4096)
            .ceiling(1)
            .on("the text and pattern built", (n, random) -> tally(comparisons(build(n)))));
  }

  @Override
  protected Object run(WorstCaseBuilder answer, Arguments arguments) {
    int n = arguments.next("n", int.class);
    arguments.end();
    arguments.require(n >= 10, "N must be at least 10.");
    arguments.require(n <= 100_000, "N must be at most 100,000: the search is quadratic.");
    SearchInput input = answer.build(n);

    return List.of(
        "text " + input.text(), "pattern " + input.pattern(), "comparisons " + comparisons(input));
  }

  private void check(int n) {
    SearchInput input = build(n);
    long made = comparisons(input);
    long needed = ((long) n * n + 15) / 16;
    require(
        made >= needed,
        String.format(
            Locale.ROOT,
            "on which the search makes %,d comparisons, not %,d or more. The pattern is %s",
            made,
            needed,
            Display.of(input.pattern())));
  }

  private SearchInput build(int n) {
    SearchInput input = answer().build(n);
    require(input.text().length() == n, "whose text has " + input.text().length() + " characters");
    require(!input.pattern().isEmpty(), "whose pattern is empty");
    return input;
  }

  private static long comparisons(SearchInput input) {
    return NaiveSearch.search(input.text(), input.pattern()).comparisons();
  }
}

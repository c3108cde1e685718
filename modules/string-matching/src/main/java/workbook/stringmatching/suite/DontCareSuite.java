package workbook.stringmatching.suite;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import workbook.harness.Check;
import workbook.harness.Cost;
import workbook.harness.Statement;
import workbook.harness.cost.Bound;
import workbook.stringmatching.WildcardReplacer;

/** Grades {@code dont-care}. */
@Statement(
    id = "dont-care",
    title = "Replace with don't-cares",
    chapter = "04-dont-cares.md",
    task =
        """
        Replace as in `replace-naive`, where each of the k pattern positions that hold the
        `wildcard` matches any one character. With the wildcard `?`, replacing `a?c` by `X` in
        `abcaacac` gives `XXac`. In the text and the replacement, the wildcard is an ordinary
        character. A run of wildcards must cost no more to pass than a single one.

        Refuse an empty pattern with IllegalArgumentException. Library search and regular
        expressions are not allowed.
        """,
    bound = "O(m + n(m − k + 1) + output) steps",
    hints = {
      "Take a pattern with 1,000 wildcards and two other characters. How many comparisons does"
          + " one start really need?",
      "Where the wildcards are does not depend on the start. Before searching, work out for each"
          + " pattern position how far it is to the next one that matters.",
      "Fill shift[0..m] from the right: one more than the next entry at a wildcard, and otherwise"
          + " 0. At each start where the pattern fits, begin at j = shift[0]; after each equal"
          + " character add 1 to j, and then shift[j]. Reaching m is a match."
    })
public class DontCareSuite extends ReplacingSuite<WildcardReplacer> {
  @Override
  String replace(String text, String pattern, String replacement) {
    return answer().replace(text, pattern, replacement, '?');
  }

  @Override
  void check(String text, String pattern) {
    check(text, pattern, '?');
    check(text, pattern, pattern.charAt(0));
  }

  @Override
  void checkShortStrings() {
    Words.forEachPair(
        Words.all("ab", 0, 5),
        Words.all("ab?", 1, 4),
        (text, pattern) -> check(text, pattern, '?'));
  }

  @Test
  @Check(name = "worked examples and edge cases", points = 2)
  void examples() {
    expect(replace("abcaacac", "a?c", "X"), "XXac");
    expect(replace("ab", "?b", "X"), "X");
    expect(replace("a", "a?", "X"), "a");
    expect(replace("a?", "ab", "X"), "a?");
    expect(replace("axxb", "a?b", "X"), "axxb");
    expect(replace("aaxb", "a?b", "X"), "aX");
    expect(replace("abcde", "??", "?"), "??e");
    expect(replace("-a123b45c-", "a???b??c", "X"), "-X-");
    expect(answer().replace("why? who!", "wh€?", "X", '€'), "X who!");
    checkEmptyPatternIsRefused();
  }

  @Test
  @Cost(name = "grows like n, however long the runs of wildcards", points = 3)
  void growsLikeN() {
    linearSteps()
        .on(
            "a long run of wildcards",
            (n, random) -> checkLastStart(n, "a" + "?".repeat(n / 2) + "b"))
        .on("a run at the start", (n, random) -> checkLastStart(n, "?".repeat(n / 2) + "b"))
        .on("a run at the end", (n, random) -> checkLastStart(n, "b" + "?".repeat(n / 2)))
        .on(
            "two runs",
            (n, random) -> checkLastStart(n, String.join("?".repeat(n / 4), "a", "b", "a")))
        .on(
            "a short pattern with many matches",
            (n, random) ->
                expect(replace("abc-".repeat(n / 4), "a?c", "XYZ"), "XYZ-".repeat(n / 4)))
        .verify();
  }

  @Test
  @Cost(name = "grows like s = m − k, for a fixed text", points = 1)
  void growsLikeTheSolidPositions() {
    int n = 2048;
    steps(new Bound("s", solid -> n * solid))
        .in("s")
        .sizes(16, 128)
        .ceiling(500)
        .on("late mismatches", (solid, random) -> checkLastStart(n, "a?".repeat(solid - 1) + "b"))
        .verify();
  }

  private void check(String text, String pattern, char wildcard) {
    String replacement = replacementFor(text, pattern);
    IntPredicate matches =
        start ->
            IntStream.range(0, pattern.length())
                .filter(j -> pattern.charAt(j) != wildcard)
                .allMatch(j -> pattern.charAt(j) == text.charAt(start + j));
    int[] starts = BruteForce.startsWhere(text, pattern, matches);
    expect(
        answer().replace(text, pattern, replacement, wildcard),
        BruteForce.splice(text, starts, pattern.length(), replacement));
  }

  /** Searches a run of a's whose one b lets the pattern match at the last start alone. */
  private void checkLastStart(int n, String pattern) {
    String before = Words.run(n - pattern.length());
    expect(replace(before + pattern.replace('?', 'a'), pattern, "X"), before + "X");
  }
}

package workbook.editdistance.suite;

import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import workbook.editdistance.ApproximateReplacer;
import workbook.harness.Check;
import workbook.harness.Cost;
import workbook.harness.Statement;
import workbook.harness.Suite;
import workbook.harness.cost.Bound;

/** States and grades replace-with-errors. */
@Statement(
    id = "replace-with-errors",
    title = "Replace near matches",
    chapter = "04-searching-with-errors.md",
    bound = "O(mn) steps plus the output, for a pattern of length m and a text of length n",
    task =
        """
        Read `text` from the left. At the first position where a substring within `k` edits of
        `pattern` ends, replace the shortest such substring with `replacement`. Then do the same with
        the text after it. Return the result.

        The text and the replacement may be empty. Throw `IllegalArgumentException` unless
        `0 <= k < pattern.length()`.

        Example: replacing abc by _ with k = 1 turns xabcx into x_cx.
        """,
    hints = {
      "Fill the table with free starts one column at a time. When do you know that a match ends?",
      "As soon as the last cell of a column is at most k. You also need the latest place where such"
          + " a match can start, and afterwards the table must forget the text before it.",
      "Let each cell carry a cost and a start, and prefer the later start when costs tie. On a"
          + " match, append the text up to its start and the replacement to a StringBuilder. Then"
          + " reset the column to the costs 0, 1, ..., m, all starting here."
    })
public class ReplaceWithErrorsSuite extends Suite<ApproximateReplacer> {
  private static final int FIXED_PATTERN = 4;
  private static final int FIXED_TEXT = 768;
  private static final int STEPS_PER_CELL = 2_000;

  @Test
  @Check(name = "worked examples and edge cases", points = 2)
  void examples() {
    expect(answer().replace("xabcx", "abc", "_", 1), "x_cx");
    expect(answer().replace("abcabc", "abc", "_", 1), "_c_c");
    expect(answer().replace("xbc", "abc", "_", 1), "x_");
    expect(answer().replace("abXcd", "abcd", "_", 1), "_");
    expect(answer().replace("aaaaa", "aa", "a", 0), "aaa");
    expect(answer().replace("xyz", "abc", "_", 2), "xyz");
    expect(answer().replace("", "abc", "_", 2), "");
    expect(answer().replace("ab", "abc", "", 1), "");
    expect(answer().replace("a.c abc", ".", "$1\\", 0), "a$1\\c abc");
    refuses(IllegalArgumentException.class, () -> answer().replace("abc", "ab", "_", -1));
    refuses(IllegalArgumentException.class, () -> answer().replace("abc", "ab", "_", 2));
    refuses(IllegalArgumentException.class, () -> answer().replace("abc", "", "_", 0));
  }

  @Property
  @Check(name = "agrees with trying every substring", points = 4)
  void agreesWithEverySubstring(@ForAll("searches") Pair search) {
    String text = search.a();
    String pattern = search.b();
    for (int k = 0; k < pattern.length(); k++) {
      expect(answer().replace(text, pattern, "_", k), byEverySubstring(text, pattern, k));
    }
  }

  @Test
  @Cost(name = "grows like n, and like m", points = 4)
  void cost() {
    verifyGrowthInText();
    verifyGrowthInPattern();
  }

  private void verifyGrowthInText() {
    steps(Bound.N)
        .sizes(2_000, 16_000)
        .ceiling(STEPS_PER_CELL * (FIXED_PATTERN + 1))
        .on("a match at every position", (n, random) -> matchEverywhere(FIXED_PATTERN, n, random))
        .on("matches with text between them", (n, random) -> matchAtIntervals(FIXED_PATTERN, n))
        .on("near misses only", (n, random) -> missEverywhere(FIXED_PATTERN, n))
        .verify();
  }

  private void verifyGrowthInPattern() {
    steps(new Bound("mn", m -> m * FIXED_TEXT))
        .in("m")
        .sizes(16, 64)
        .ceiling(STEPS_PER_CELL)
        .on("near misses only", (m, random) -> missEverywhere(m, FIXED_TEXT))
        .on("a match at every position", (m, random) -> matchEverywhere(m, FIXED_TEXT, random))
        .on("matches with text between them", (m, random) -> matchAtIntervals(m, FIXED_TEXT))
        .verify();
  }

  /** A text, and a pattern of one to six characters. */
  @Provide
  Arbitrary<Pair> searches() {
    return Pairs.upTo(16)
        .filter(pair -> !pair.b().isEmpty())
        .map(pair -> new Pair(pair.a(), pair.b().substring(Math.max(0, pair.b().length() - 6))));
  }

  /** With k = m - 1, each single character of the pattern is a match. */
  private void matchEverywhere(int m, int n, Random random) {
    String pattern = Pair.allDifferent(m);
    expect(answer().replace(Pair.over(pattern, n, random), pattern, "<>", m - 1), "<>".repeat(n));
  }

  /**
   * No character of the pattern repeats, so each copy matches once, k characters before its end.
   */
  private void matchAtIntervals(int m, int n) {
    String pattern = Pair.allDifferent(m);
    String between = "-".repeat(m / 2);
    int k = m / 4;
    int copies = n / (m + between.length());
    expect(
        answer().replace((between + pattern).repeat(copies), pattern, "_", k),
        (between + "_" + pattern.substring(m - k)).repeat(copies));
  }

  /** Half of the pattern is a letter that the text lacks, which is one edit too many. */
  private void missEverywhere(int m, int n) {
    String text = "a".repeat(n);
    String pattern = "a".repeat(m / 2) + "b".repeat(m / 2);
    expect(answer().replace(text, pattern, "_", m / 2 - 1), text);
  }

  private static String byEverySubstring(String text, String pattern, int k) {
    for (int end = 0; end <= text.length(); end++) {
      for (int start = end; start >= 0; start--) {
        if (EditGraph.distance(text.substring(start, end), pattern) <= k) {
          return text.substring(0, start) + "_" + byEverySubstring(text.substring(end), pattern, k);
        }
      }
    }
    return text;
  }
}

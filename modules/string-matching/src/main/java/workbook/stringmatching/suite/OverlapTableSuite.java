package workbook.stringmatching.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import workbook.harness.Check;
import workbook.harness.Cost;
import workbook.harness.Statement;
import workbook.harness.cost.Bound;
import workbook.harness.cost.Scaling;
import workbook.harness.notation.Arguments;
import workbook.harness.notation.Display;
import workbook.stringmatching.AutomatonBuilder;
import workbook.stringmatching.OverlapAutomaton;
import workbook.stringmatching.SearchInput;

/** Grades {@code overlap-table}. */
@Statement(
    id = "overlap-table",
    title = "The overlap table",
    chapter = "02-overlap-automaton.md",
    task =
        """
        Return the pattern's overlap table as an `OverlapAutomaton`. For 0 ≤ i ≤ m,
        `overlapLength(i, letter)` writes the letter after the pattern's first i characters,
        and gives the length of the longest suffix of that which is a prefix of the pattern.
        It must answer in constant time.

        Σ is the set of the pattern's own characters, and any other letter gives 0.
        Building in O(m³·|Σ|) steps earns most of the points, and in O(m·|Σ|) all of them.

        Refuse an empty pattern with IllegalArgumentException. Library search and regular
        expressions are not allowed.
        """,
    bound = "O(m·|Σ|) steps to build, O(1) a query",
    hints = {
      "Fill the table of ababc from the definition, and compare its rows. Which are nearly equal?"
          + " And how will a query find its letter's column at once?",
      "Every row but the first is an earlier row with at most one entry changed. That earlier row"
          + " belongs to the state that you would be in had you missed the very first character.",
      "Number the letters in a HashMap. Keep the shadow: the state reached by the first i"
          + " characters without the very first. Row i is a copy of the shadow's row, with i + 1"
          + " for character i. Then move the shadow on by that character, using its own row."
    })
public class OverlapTableSuite extends StringSuite<AutomatonBuilder> {
  private static final long MOST_ENTRIES_PRINTED = 10_000_000;

  @Test
  @Check(name = "worked examples and edge cases", points = 1)
  void examples() {
    OverlapAutomaton ababc = answer().build("ababc");
    expect(ababc.patternLength(), 5);
    expect(ababc.overlapLength(4, 'a'), 3);
    expect(ababc.overlapLength(4, 'c'), 5);
    expect(ababc.overlapLength(5, 'a'), 1);
    expect(ababc.overlapLength(4, '€'), 0);
    answer().build("cbbaa");
    require(
        ababc.overlapLength(4, 'a') == 3,
        "but gave 3 before another table was built. Each table needs its own entries");
    expect(answer().build("aab").overlapLength(2, 'a'), 2);
    expect(answer().build("aaa").overlapLength(3, 'a'), 3);
    expect(answer().build("€").overlapLength(0, '¬'), 0);

    refuses(IllegalArgumentException.class, () -> answer().build(""));
  }

  @Test
  @Check(name = "every short pattern over two letters", points = 2)
  void exhaustively() {
    Words.all("ab", 1, 7).forEach(pattern -> check(pattern, "abc"));
  }

  @Property
  @Check(name = "agrees with the definition on any characters", points = 2)
  void onAnyCharacters(@ForAll("searches") SearchInput input) {
    String pattern = input.pattern();
    char sameLowByte = (char) (pattern.charAt(0) ^ 0x100);
    check(pattern, distinct(pattern + sameLowByte + "\0\uffff"));
  }

  @Test
  @Cost(name = "a query takes constant time", points = 2)
  void answersAtOnce() {
    steps(Bound.CONSTANT)
        .in("m")
        .sizes(16, 128)
        .ceiling(1000)
        .perCall()
        .on("a run of one letter", (m, random) -> query(Words.run(m - 1) + "b", "abc"))
        .on(
            "different letters",
            (m, random) -> query(Words.cycle(m, m), Words.cycle(m, m).substring(m - 2) + "一a"))
        .verify();
  }

  @Test
  @Cost(name = "is built within m³·|Σ|", points = 1)
  void buildsInCubicTime() {
    onTwoLetters(steps(Bound.power("m³", 3)).sizes(16, 128).ceiling(100)).verify();
  }

  @Test
  @Cost(name = "is built within m·|Σ|", points = 2)
  void buildsInLinearTime() {
    onTwoLetters(steps(new Bound("m", m -> m)).sizes(64, 1024).ceiling(5000)).verify();
    int m = 128;
    steps(new Bound("|Σ|", letters -> m * letters))
        .in("|Σ|")
        .sizes(16, m)
        .ceiling(2000)
        .on(
            "a pattern of 128 characters",
            (letters, random) -> check(Words.cycle(letters, m), Words.cycle(2, 2)))
        .verify();
  }

  @Override
  protected Object run(AutomatonBuilder answer, Arguments arguments) {
    String pattern = arguments.next("pattern", String.class);
    arguments.end();
    String letters = distinct(pattern);
    arguments.require(
        (pattern.length() + 1L) * letters.length() <= MOST_ENTRIES_PRINTED,
        "The table would have over 10,000,000 entries. Give a shorter pattern.");
    OverlapAutomaton table = answer.build(pattern);
    List<String> lines = new ArrayList<>();
    lines.add(line("i", letters, letter -> Display.of((char) letter)));
    for (int i = 0; i <= pattern.length(); i++) {
      int state = i;
      lines.add(line(i, letters, letter -> table.overlapLength(state, (char) letter)));
    }
    return lines;
  }

  private static String line(Object heading, String letters, IntFunction<Object> cell) {
    return Stream.concat(Stream.of(heading), letters.chars().mapToObj(cell))
        .map(String::valueOf)
        .collect(Collectors.joining("\t"));
  }

  private Scaling onTwoLetters(Scaling scaling) {
    return scaling
        .in("m")
        .on("a run of one letter", (m, random) -> check(Words.run(m - 1) + "b", "ab"))
        .on("a run with another letter in it", (m, random) -> check(Words.brokenRun(m / 2), "ab"))
        .on("Fibonacci strings", (m, random) -> check(Words.fibonacci(m), "ab"));
  }

  private void check(String pattern, String letters) {
    checkColumns(answer().build(pattern), pattern, letters);
  }

  private void query(String pattern, String letters) {
    checkColumns(setUp(() -> answer().build(pattern)), pattern, letters);
  }

  private void checkColumns(OverlapAutomaton table, String pattern, String letters) {
    OverlapAutomaton oracle = new DefinitionTable(pattern);
    expect(table.patternLength(), pattern.length());
    for (int i = 0; i <= pattern.length(); i++) {
      for (int column = 0; column < letters.length(); column++) {
        char letter = letters.charAt(column);
        expect(table.overlapLength(i, letter), oracle.overlapLength(i, letter));
      }
    }
  }

  private static String distinct(String word) {
    int[] letters = word.chars().distinct().toArray();
    return Words.of(letters.length, i -> letters[i]);
  }
}

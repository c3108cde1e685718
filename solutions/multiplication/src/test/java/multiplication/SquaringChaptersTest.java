package multiplication;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import workbook.authoring.Chapter;
import workbook.multiplication.Natural;
import workbook.multiplication.RecursiveSquarer;

/** The worked numbers of the squaring chapters are what the reference answers produce. */
class SquaringChaptersTest {
  private static final RecursiveSquarer PLAIN = new SquareByDifferences();
  private static final RecursiveSquarer PRUNED = new SquarePruned();
  private static final RecursiveSquarer BALANCED = balanced(false);
  private static final RecursiveSquarer COMBINED = new SquareCombined();
  private static final List<RecursiveSquarer> COLUMNS =
      List.of(PLAIN, PRUNED, BALANCED, balanced(true), new SquareShortcuts(), COMBINED);

  private final Chapter differences = chapter("05-squaring-by-differences.md");
  private final Chapter inPlace = chapter("06-squaring-in-place.md");
  private final Chapter trimming = chapter("07-trimming-the-tree.md");

  @ParameterizedTest
  @ValueSource(strings = {"3163", "12345"})
  void workedSquares(String number) {
    SquaringTree tree = SquaringTree.of(PLAIN, number);
    List<Natural> squares = tree.children().stream().map(SquaringTree::square).toList();
    List<Object> parts = new ArrayList<>(List.of(number, SquareSplit.inHalf(tree.argument()).m()));
    tree.children().forEach(child -> parts.add(child.argument()));
    differences.assertRow(parts);
    List<Object> row = new ArrayList<>(squares);
    row.add(squares.get(0).add(squares.get(1)).subtract(squares.get(2)));
    row.add(tree.square());
    differences.assertRow(row);
  }

  @Test
  void smallTreeAndProduct() {
    differences.assertShows("Squaring 3163 takes %d calls", calls(PLAIN, "3163"));
    Natural product =
        new ProductFromSquares().multiply(number("12"), number("345"), PLAIN.recursing());
    differences.assertShows("12 · 345 = (144 + 119025 − 110889) / 2 = %s", product);
  }

  @Test
  void shiftingByTheLength() {
    Natural wrong = square("12").shift(5).add(number("8280").shift(3)).add(square("345"));
    differences.assertShows("12345² comes out as %s", wrong);
  }

  @Test
  void carryRunsOnPastTheMiddleTerm() {
    Natural held = square("31").shift(4).add(square("63"));
    Natural middle = number("31").times(2 * 63).shift(2);
    int[] result = new int[8];
    new SquareInPlace().square(number("3163").toDigits(), result);
    inPlace.assertShows("side by side, which is %s", held);
    int carry = 0;
    for (int cell = 2; cell < result.length; cell++) {
      int next = (held.digit(cell) + middle.digit(cell) + carry) / 10;
      inPlace.assertRow(cell, held.digit(cell), middle.digit(cell), carry, result[cell], next);
      carry = next;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"123456789", "4444", "56789", "101131100131", "31415926535897932384626433832795"})
  void callCounts(String number) {
    List<Object> row = new ArrayList<>(List.of(number));
    for (RecursiveSquarer method : COLUMNS) {
      SquaringTree tree = SquaringTree.of(method, number);
      assertEquals(new BigInteger(number).pow(2).toString(), tree.square().toString());
      row.add(tree.calls());
    }
    trimming.assertRow(row);
  }

  @Test
  void workedRules() {
    trimming.assertShows("+ %s 6789² ----------- %s", square("6789"), square("56789"));
    trimming.assertShows(
        "A two-digit number now takes %d calls instead of %d, and 789 takes %d instead of %d",
        calls(PRUNED, "12"), calls(PLAIN, "12"), calls(PRUNED, "789"), calls(PLAIN, "789"));
    trimming.assertShows(
        "131² = %s + %s + %d = %s", square("101"), square("30"), 2 * 101 * 30, square("131"));
    trimming.assertShows(
        "1 + %d + %d + %d = %d",
        calls(PRUNED, "56"), calls(PRUNED, "789"), calls(PRUNED, "733"), calls(PRUNED, "56789"));
  }

  @Test
  void strippingTrailingZeros() {
    trimming.assertShows("Squaring 1000 then takes %d calls", calls(COMBINED, "1000"));
    SquaringTree stripped = SquaringTree.of(SquaringTree.strippingZeros(COMBINED), "101131100131");
    assertEquals(square("101131100131"), stripped.square());
    trimming.assertShows(
        "falls from %d calls to %d", calls(COMBINED, "101131100131"), stripped.calls());
  }

  @Test
  void alternatingDigitsArePeeledAllTheWay() {
    int peels = 0;
    SquaringTree call = SquaringTree.of(BALANCED, "10".repeat(100) + "1");
    for (; !call.children().isEmpty(); call = call.children().get(1)) {
      assertEquals(call.argument().length() - 2, call.children().get(1).argument().length());
      peels++;
    }
    assertEquals(100, peels);
  }

  private static RecursiveSquarer balanced(boolean prune) {
    return (a, smaller) -> new SquareBalanced().square(a, prune, smaller);
  }

  private static int calls(RecursiveSquarer method, String number) {
    return SquaringTree.of(method, number).calls();
  }

  private static Natural square(String number) {
    return PLAIN.recursing().square(number(number));
  }

  private static Natural number(String digits) {
    return Natural.parse(digits);
  }

  private static Chapter chapter(String file) {
    return Chapter.of("multiplication", file);
  }
}

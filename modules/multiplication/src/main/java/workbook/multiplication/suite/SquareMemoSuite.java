package workbook.multiplication.suite;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import workbook.harness.Statement;
import workbook.harness.notation.Arguments;
import workbook.multiplication.MemoSquarer;
import workbook.multiplication.Natural;
import workbook.multiplication.RecursiveSquarer;
import workbook.multiplication.SquareTable;

/** States and grades square-memo. */
@Statement(
    id = "square-memo",
    title = "Square with a memo",
    chapter = "08-measuring-the-savings.md",
    bound = CallTreeSuite.BOUND,
    task =
        """
        Square a decimal number as in square-by-differences, but work out each short square only
        once. If a has two to five digits, first look for a itself in `table`. If it is there, make
        no call. If not, make the usual three calls and store the square. For one digit the table is
        optional, and longer numbers have no place in it. Keep no memo of your own.

        Example: 4444 calls 44, 44 and 0, and only the first 44 makes calls: 7 calls in all.
        """
            + CallTreeSuite.SMALLER,
    hints = {
      "The recursion stays as it is. What must happen before it, and what after it?",
      "Every short number reaches your method through smaller, so you only ever need to look up"
          + " the argument itself.",
      "If a is longer than SquareTable.MAX_DIGITS, hand it to your SquareByDifferences. Otherwise"
          + " return what table.find(a) holds, or else compute the square in that same way, store it"
          + " and return it."
    })
public class SquareMemoSuite extends CallTreeSuite<MemoSquarer> {
  @Override
  List<Variant> variants() {
    WatchedTable table = new WatchedTable();
    return List.of(
        new Variant(
            (a, smaller) -> table.requireStored(a, answer().square(a, table, smaller)),
            a -> table.holds(a) ? List.of() : SquaringRule.callsDue(a, Set.of()),
            List.of(55, 7, 25, 31, 268)));
  }

  @Override
  protected Object run(MemoSquarer answer, Arguments arguments) {
    Natural a = decimal(arguments);
    arguments.end();
    return recurse(step(answer, SquareTables.byIndex()), a);
  }

  /** The answer, with its table fixed. */
  static RecursiveSquarer step(MemoSquarer answer, SquareTable table) {
    return (a, smaller) -> answer.square(a, table, smaller);
  }

  /** A table that accepts only right squares. Its own work is free. */
  private final class WatchedTable implements SquareTable {
    private final SquareTable squares = SquareTables.byString();

    @Override
    public Optional<Natural> find(Natural a) {
      return uncounted(() -> squares.find(requirePlace(a)));
    }

    @Override
    public void store(Natural a, Natural square) {
      uncounted(
          () -> {
            require(
                Oracle.isProduct(requirePlace(a), a, square),
                () -> "it stored " + show(square) + " as the square of " + show(a));
            squares.store(a, square);
            return square;
          });
    }

    boolean holds(Natural a) {
      return a.length() <= MAX_DIGITS && squares.find(a).isPresent();
    }

    Natural requireStored(Natural a, Natural square) {
      require(
          uncounted(() -> a.length() == 1 || a.length() > MAX_DIGITS || holds(a)),
          () -> "but the table still lacks the square of " + show(a) + ": store it");
      return square;
    }

    private Natural requirePlace(Natural a) {
      require(
          a != null && a.length() <= MAX_DIGITS,
          () -> "it used the table for " + show(a) + ", which has no place in it");
      return a;
    }
  }
}

package multiplication;

import java.util.Optional;
import workbook.multiplication.MemoSquarer;
import workbook.multiplication.Natural;
import workbook.multiplication.SquareTable;
import workbook.multiplication.Squarer;

/**
 * Squares by differences, working out each square of up to five digits at most once. The whole
 * recursion takes O(n<sup>log₂3</sup>) time, and O(n) space beside the table.
 */
public final class SquareMemo implements MemoSquarer {
  private final SquareByDifferences plain = new SquareByDifferences();

  @Override
  public Natural square(Natural a, SquareTable table, Squarer smaller) {
    if (a.length() > SquareTable.MAX_DIGITS) {
      return plain.square(a, smaller);
    }
    Optional<Natural> known = table.find(a);
    if (known.isPresent()) {
      return known.get();
    }
    Natural square = plain.square(a, smaller);
    table.store(a, square);
    return square;
  }
}

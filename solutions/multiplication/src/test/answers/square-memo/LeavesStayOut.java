// passed: keeps single digits out of the table, and is written with Optional's methods.
package multiplication;

import workbook.multiplication.MemoSquarer;
import workbook.multiplication.Natural;
import workbook.multiplication.SquareTable;
import workbook.multiplication.Squarer;

public class SquareMemo implements MemoSquarer {
  @Override
  public Natural square(Natural a, SquareTable table, Squarer smaller) {
    SquareByDifferences plain = new SquareByDifferences();
    if (a.length() < 2 || a.length() > 5) {
      return plain.square(a, smaller);
    }
    table.store(a, table.find(a).orElseGet(() -> plain.square(a, smaller)));
    return table.find(a).orElseThrow();
  }
}

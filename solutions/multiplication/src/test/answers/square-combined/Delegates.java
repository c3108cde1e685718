// passed: only chooses between two earlier answers.
package multiplication;

import workbook.multiplication.Natural;
import workbook.multiplication.RecursiveSquarer;
import workbook.multiplication.Squarer;

public class SquareCombined implements RecursiveSquarer {
  @Override
  public Natural square(Natural a, Squarer smaller) {
    return a.length() > 2 && a.length() % 2 == 0
        ? new SquareShortcuts().square(a, smaller)
        : new SquareBalanced().square(a, true, smaller);
  }
}

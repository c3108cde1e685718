package workbook.multiplication.suite;

import java.util.List;
import java.util.Set;
import workbook.multiplication.Natural;

/** The rules that trim the tree of squaring by differences. They say which calls are due. */
enum SquaringRule {
  BALANCE,
  PRUNE,
  SHORTCUTS;

  /** Returns the arguments of the calls that a call on a makes under these rules. */
  static List<Natural> callsDue(Natural a, Set<SquaringRule> rules) {
    int n = a.length();
    if (n == 1) {
      return List.of();
    }
    boolean peels = rules.contains(BALANCE) && n % 2 == 1;
    int m = peels ? n - 1 : (n + 1) / 2;
    Natural high = a.high(m);
    Natural low = a.low(m);
    if (peels || (rules.contains(PRUNE) && high.length() == 1)) {
      return List.of(high, low);
    }
    Natural difference = Oracle.distance(high, low);
    if (rules.contains(SHORTCUTS) && difference.low(difference.length() - 1).isZero()) {
      return difference.isZero() ? List.of(high) : List.of(high, difference);
    }
    return List.of(high, low, difference);
  }
}

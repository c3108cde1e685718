package workbook.recurrences;

/** The three cases of the master theorem, named by where a recursion tree does most of its work. */
public enum Dominant {
  /** Case 1: the work grows from each level to the next. */
  LEAVES,
  /** Case 2: the levels do the same work, apart from logarithms. */
  EVERY_LEVEL,
  /** Case 3: the work shrinks from each level to the next. */
  ROOT
}

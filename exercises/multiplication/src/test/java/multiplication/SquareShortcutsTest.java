package multiplication;

import workbook.multiplication.suite.SquareShortcutsSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class SquareShortcutsTest extends SquareShortcutsSuite {}

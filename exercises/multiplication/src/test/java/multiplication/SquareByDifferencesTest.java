package multiplication;

import workbook.multiplication.suite.SquareByDifferencesSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class SquareByDifferencesTest extends SquareByDifferencesSuite {}

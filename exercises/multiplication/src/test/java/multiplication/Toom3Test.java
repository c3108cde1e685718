package multiplication;

import workbook.multiplication.suite.Toom3Suite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class Toom3Test extends Toom3Suite {}

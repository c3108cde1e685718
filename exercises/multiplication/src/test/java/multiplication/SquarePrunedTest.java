package multiplication;

import workbook.multiplication.suite.SquarePrunedSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class SquarePrunedTest extends SquarePrunedSuite {}

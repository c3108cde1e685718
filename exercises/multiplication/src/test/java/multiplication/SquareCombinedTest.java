package multiplication;

import workbook.multiplication.suite.SquareCombinedSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class SquareCombinedTest extends SquareCombinedSuite {}

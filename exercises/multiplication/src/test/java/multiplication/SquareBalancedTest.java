package multiplication;

import workbook.multiplication.suite.SquareBalancedSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class SquareBalancedTest extends SquareBalancedSuite {}

package multiplication;

import workbook.multiplication.suite.SquareMemoSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class SquareMemoTest extends SquareMemoSuite {}

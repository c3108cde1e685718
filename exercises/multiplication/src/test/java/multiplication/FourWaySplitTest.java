package multiplication;

import workbook.multiplication.suite.FourWaySplitSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class FourWaySplitTest extends FourWaySplitSuite {}

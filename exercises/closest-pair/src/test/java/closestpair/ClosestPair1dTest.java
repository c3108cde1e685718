package closestpair;

import workbook.closestpair.suite.ClosestPair1dSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class ClosestPair1dTest extends ClosestPair1dSuite {}

package closestpair;

import workbook.closestpair.suite.ClosestPairSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class ClosestPairTest extends ClosestPairSuite {}

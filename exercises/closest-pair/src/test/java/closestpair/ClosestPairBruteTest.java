package closestpair;

import workbook.closestpair.suite.ClosestPairBruteSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class ClosestPairBruteTest extends ClosestPairBruteSuite {}

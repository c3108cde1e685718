package powersandgcd;

import workbook.powersandgcd.suite.ShortestChainSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class ShortestChainTest extends ShortestChainSuite {}

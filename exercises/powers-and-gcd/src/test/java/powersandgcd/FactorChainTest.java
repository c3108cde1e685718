package powersandgcd;

import workbook.powersandgcd.suite.FactorChainSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class FactorChainTest extends FactorChainSuite {}

package powersandgcd;

import workbook.powersandgcd.suite.BinaryChainSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class BinaryChainTest extends BinaryChainSuite {}

package powersandgcd;

import workbook.powersandgcd.suite.ChainPowerSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class ChainPowerTest extends ChainPowerSuite {}

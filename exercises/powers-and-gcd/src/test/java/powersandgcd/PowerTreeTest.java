package powersandgcd;

import workbook.powersandgcd.suite.PowerTreeSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class PowerTreeTest extends PowerTreeSuite {}

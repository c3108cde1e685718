package powersandgcd;

import workbook.powersandgcd.suite.BinaryGcdSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class BinaryGcdTest extends BinaryGcdSuite {}

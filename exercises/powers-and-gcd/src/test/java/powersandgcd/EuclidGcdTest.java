package powersandgcd;

import workbook.powersandgcd.suite.EuclidGcdSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class EuclidGcdTest extends EuclidGcdSuite {}

package closestpair;

import workbook.closestpair.suite.StripScanSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class StripScanTest extends StripScanSuite {}

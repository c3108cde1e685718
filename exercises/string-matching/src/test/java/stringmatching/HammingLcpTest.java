package stringmatching;

import workbook.stringmatching.suite.HammingLcpSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class HammingLcpTest extends HammingLcpSuite {}

package stringmatching;

import workbook.stringmatching.suite.OverlapTableSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class OverlapTableTest extends OverlapTableSuite {}

package stringmatching;

import workbook.stringmatching.suite.OverlapSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class OverlapTest extends OverlapSuite {}

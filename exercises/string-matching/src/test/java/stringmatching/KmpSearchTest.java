package stringmatching;

import workbook.stringmatching.suite.KmpSearchSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class KmpSearchTest extends KmpSearchSuite {}

package stringmatching;

import workbook.stringmatching.suite.SubsequenceSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class SubsequenceTest extends SubsequenceSuite {}

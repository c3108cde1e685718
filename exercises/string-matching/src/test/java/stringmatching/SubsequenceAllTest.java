package stringmatching;

import workbook.stringmatching.suite.SubsequenceAllSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class SubsequenceAllTest extends SubsequenceAllSuite {}

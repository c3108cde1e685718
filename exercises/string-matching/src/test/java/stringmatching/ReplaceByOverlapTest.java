package stringmatching;

import workbook.stringmatching.suite.ReplaceByOverlapSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class ReplaceByOverlapTest extends ReplaceByOverlapSuite {}

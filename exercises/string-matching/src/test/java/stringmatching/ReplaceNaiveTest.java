package stringmatching;

import workbook.stringmatching.suite.ReplaceNaiveSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class ReplaceNaiveTest extends ReplaceNaiveSuite {}

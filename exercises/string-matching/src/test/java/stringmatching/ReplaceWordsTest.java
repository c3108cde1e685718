package stringmatching;

import workbook.stringmatching.suite.ReplaceWordsSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class ReplaceWordsTest extends ReplaceWordsSuite {}

package stringmatching;

import workbook.stringmatching.suite.ReplaceKmpSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class ReplaceKmpTest extends ReplaceKmpSuite {}

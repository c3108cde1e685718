package stringmatching;

import workbook.stringmatching.suite.NaiveWorstCaseSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class NaiveWorstCaseTest extends NaiveWorstCaseSuite {}

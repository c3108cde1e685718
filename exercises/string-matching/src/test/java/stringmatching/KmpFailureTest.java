package stringmatching;

import workbook.stringmatching.suite.KmpFailureSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class KmpFailureTest extends KmpFailureSuite {}

package stringmatching;

import workbook.stringmatching.suite.DontCareSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class DontCareTest extends DontCareSuite {}

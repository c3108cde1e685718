package stringmatching;

import workbook.stringmatching.suite.GapsSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class GapsTest extends GapsSuite {}

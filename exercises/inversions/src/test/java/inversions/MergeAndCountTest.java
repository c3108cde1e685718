package inversions;

import workbook.inversions.suite.MergeAndCountSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class MergeAndCountTest extends MergeAndCountSuite {}

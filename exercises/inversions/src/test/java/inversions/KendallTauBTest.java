package inversions;

import workbook.inversions.suite.KendallTauBSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class KendallTauBTest extends KendallTauBSuite {}

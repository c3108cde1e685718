package inversions;

import workbook.inversions.suite.KendallTauSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class KendallTauTest extends KendallTauSuite {}

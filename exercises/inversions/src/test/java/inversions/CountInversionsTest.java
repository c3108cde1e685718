package inversions;

import workbook.inversions.suite.CountInversionsSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class CountInversionsTest extends CountInversionsSuite {}

package editdistance;

import workbook.editdistance.suite.LocalEditDistanceSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class LocalEditDistanceTest extends LocalEditDistanceSuite {}

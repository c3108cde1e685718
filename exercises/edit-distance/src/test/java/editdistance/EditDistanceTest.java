package editdistance;

import workbook.editdistance.suite.EditDistanceSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class EditDistanceTest extends EditDistanceSuite {}

package editdistance;

import workbook.editdistance.suite.EditDistanceDoublingSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class EditDistanceDoublingTest extends EditDistanceDoublingSuite {}

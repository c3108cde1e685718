package editdistance;

import workbook.editdistance.suite.EditDistanceParallelSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class EditDistanceParallelTest extends EditDistanceParallelSuite {}

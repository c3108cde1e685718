package editdistance;

import workbook.editdistance.suite.EditDistanceBitParallelSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class EditDistanceBitParallelTest extends EditDistanceBitParallelSuite {}

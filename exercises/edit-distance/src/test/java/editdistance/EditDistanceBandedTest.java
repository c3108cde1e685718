package editdistance;

import workbook.editdistance.suite.EditDistanceBandedSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class EditDistanceBandedTest extends EditDistanceBandedSuite {}

package editdistance;

import workbook.editdistance.suite.EditDistanceTwoRowsSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class EditDistanceTwoRowsTest extends EditDistanceTwoRowsSuite {}

package editdistance;

import workbook.editdistance.suite.ReplaceWithErrorsSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class ReplaceWithErrorsTest extends ReplaceWithErrorsSuite {}

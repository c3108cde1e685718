package recurrences;

import workbook.recurrences.suite.MasterTheoremSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class MasterTheoremTest extends MasterTheoremSuite {}

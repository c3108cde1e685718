package recurrences;

import workbook.recurrences.suite.MaxProfitSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class MaxProfitTest extends MaxProfitSuite {}

package recurrences;

import workbook.recurrences.suite.MaxProfitLinearSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class MaxProfitLinearTest extends MaxProfitLinearSuite {}

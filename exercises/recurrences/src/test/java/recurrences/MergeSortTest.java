package recurrences;

import workbook.recurrences.suite.MergeSortSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class MergeSortTest extends MergeSortSuite {}

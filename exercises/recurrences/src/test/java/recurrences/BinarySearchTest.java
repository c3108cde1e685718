package recurrences;

import workbook.recurrences.suite.BinarySearchSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class BinarySearchTest extends BinarySearchSuite {}

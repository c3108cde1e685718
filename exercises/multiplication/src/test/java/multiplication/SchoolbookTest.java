package multiplication;

import workbook.multiplication.suite.SchoolbookSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class SchoolbookTest extends SchoolbookSuite {}

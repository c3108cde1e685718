package multiplication;

import workbook.multiplication.suite.AbsoluteDifferenceSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class AbsoluteDifferenceTest extends AbsoluteDifferenceSuite {}

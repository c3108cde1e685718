package multiplication;

import workbook.multiplication.suite.KaratsubaSubtractiveSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class KaratsubaSubtractiveTest extends KaratsubaSubtractiveSuite {}

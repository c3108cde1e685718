package multiplication;

import workbook.multiplication.suite.FftMultiplySuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class FftMultiplyTest extends FftMultiplySuite {}

package multiplication;

import workbook.multiplication.suite.StrassenSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class StrassenTest extends StrassenSuite {}

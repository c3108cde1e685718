package multiplication;

import workbook.multiplication.suite.KaratsubaSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class KaratsubaTest extends KaratsubaSuite {}

package multiplication;

import workbook.multiplication.suite.SquareInPlaceSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class SquareInPlaceTest extends SquareInPlaceSuite {}

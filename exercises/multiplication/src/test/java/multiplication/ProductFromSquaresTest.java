package multiplication;

import workbook.multiplication.suite.ProductFromSquaresSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class ProductFromSquaresTest extends ProductFromSquaresSuite {}

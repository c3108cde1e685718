/** The graded suites of the closest-pair exercises, with their inputs and checks of results. */
package workbook.closestpair.suite;

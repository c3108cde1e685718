/** The graded suites of the multiplication topic, with their inputs, oracles and experiments. */
package workbook.multiplication.suite;

/**
 * The graded suites for addition chains and greatest common divisors, and the chains experiment.
 */
package workbook.powersandgcd.suite;

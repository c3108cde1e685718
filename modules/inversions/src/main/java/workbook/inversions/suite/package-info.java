/** The graded suites of the inversions topic, and their oracles. */
package workbook.inversions.suite;

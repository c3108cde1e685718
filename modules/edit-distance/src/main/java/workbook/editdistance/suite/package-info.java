/**
 * The graded suites of the edit distance exercises, with their oracle, their inputs and the two
 * kinds of parallel-for. Answers cannot use this package.
 */
package workbook.editdistance.suite;

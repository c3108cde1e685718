/** The graded suites of the recurrences topic, and their oracles. */
package workbook.recurrences.suite;

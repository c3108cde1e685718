/** Compiles an answer in memory, and explains what is wrong with one that does not compile. */
package workbook.grader.compile;

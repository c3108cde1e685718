/** Results as values, and their forms as text, JSON and JUnit XML. */
package workbook.grader.result;

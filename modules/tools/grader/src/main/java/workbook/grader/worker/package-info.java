/**
 * The JVM that compiles and runs answers, and its supervisor in the parent. They talk over the
 * worker's standard input and output, which an answer's printing never reaches.
 */
package workbook.grader.worker;

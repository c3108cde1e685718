/** The one place where users' files are read and where files are replaced. */
package workbook.grader.input;

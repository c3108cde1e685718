/** Finds the sources of each answer, wherever a student put them and whatever they are called. */
package workbook.grader.source;

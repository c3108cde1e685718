/** Writes the results of a class so that a run can be stopped at any moment and resumed. */
package workbook.classroom.output;

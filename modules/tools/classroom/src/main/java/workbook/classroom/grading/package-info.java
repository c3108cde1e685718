/** Takes each submission of a class through the grader, and writes all that comes of it. */
package workbook.classroom.grading;

/** Fills in the grade column of an instructor's own gradebook. */
package workbook.classroom.roster;

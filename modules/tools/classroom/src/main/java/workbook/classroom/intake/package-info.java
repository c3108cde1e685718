/**
 * Reads what a student handed in, be it files, folders or archives, as one submission. Nothing is
 * ever unpacked to disk, so no entry's name or link can choose where bytes go.
 */
package workbook.classroom.intake;

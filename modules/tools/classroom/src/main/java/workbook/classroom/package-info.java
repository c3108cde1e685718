/**
 * Grades a class: a download is split by student ({@code layout}), each student's files become a
 * submission ({@code intake}), and the results are written out ({@code output}, {@code roster}).
 */
package workbook.classroom;

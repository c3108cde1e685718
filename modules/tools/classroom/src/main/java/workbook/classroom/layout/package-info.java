/** Recognises which learning platform made a download, and sorts its files by student. */
package workbook.classroom.layout;

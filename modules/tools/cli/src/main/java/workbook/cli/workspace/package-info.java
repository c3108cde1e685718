/** A student's folder: the answers in it, and the progress and backups under {@code .workbook}. */
package workbook.cli.workspace;

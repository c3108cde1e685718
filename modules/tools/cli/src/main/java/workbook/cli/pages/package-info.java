/** Puts generated pages on the disk, and before the reader's eyes. */
package workbook.cli.pages;

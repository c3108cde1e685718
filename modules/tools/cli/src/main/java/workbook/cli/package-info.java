/** The commands: one class each, which reads its options, calls the other modules and prints. */
package workbook.cli;

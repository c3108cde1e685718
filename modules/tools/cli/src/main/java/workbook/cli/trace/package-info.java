/** Turns the calls that the meter recorded into a tree that fits on a screen. */
package workbook.cli.trace;

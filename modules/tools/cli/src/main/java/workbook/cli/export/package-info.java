/** Autograders for platforms: what is packed for each, and what runs there on one submission. */
package workbook.cli.export;

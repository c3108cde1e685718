/** Workspaces, jars and zips that are made from the running jar alone. */
package workbook.cli.handout;

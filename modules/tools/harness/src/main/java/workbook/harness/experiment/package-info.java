/** Named experiments: a topic's own measurements, which the command line runs and shows. */
package workbook.harness.experiment;

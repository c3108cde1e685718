/** Measures answers outside grading: at doubling sizes, or for a topic's named experiment. */
package workbook.cli.experiment;

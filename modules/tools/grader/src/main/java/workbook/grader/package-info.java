/**
 * Grades a submission: finds an exercise's sources, has a worker JVM compile and check them, and
 * turns what the worker reports into points.
 */
package workbook.grader;

/**
 * Counts the steps and memory that compiled code uses, with the same result on every machine.
 *
 * <p>A {@link workbook.meter.Program} loads an answer's classes rewritten to count, and {@link
 * workbook.meter.Meter} runs them under a budget. Nothing here knows of exercises.
 */
package workbook.meter;

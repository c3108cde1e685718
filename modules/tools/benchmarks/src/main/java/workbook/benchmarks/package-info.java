/** The speed table: whole-process timings of the commands, and JMH runs of the answers. */
package workbook.benchmarks;

/** JMH benchmarks. Before any is timed, its result is checked against its peer's. */
package workbook.benchmarks.jmh;

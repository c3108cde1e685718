/**
 * What rewritten code calls while it runs, and the state of the measure in progress.
 *
 * <p>The state is static, because one measure runs at a time and every basic block reaches it.
 */
package workbook.meter.runtime;

/**
 * The functions that the table {@code costs.txt} is written in. Rewritten code calls them around
 * each call to the JDK, with that call's operands, and is charged what they return.
 *
 * <p>They accept null and indices out of range, so that the call itself reports the mistake.
 */
package workbook.meter.cost;

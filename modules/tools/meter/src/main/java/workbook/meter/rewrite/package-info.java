/**
 * Rewrites class files so that they report to the runtime package.
 *
 * <p>Inserted code never branches, so the compiler's stack map frames stay true.
 */
package workbook.meter.rewrite;

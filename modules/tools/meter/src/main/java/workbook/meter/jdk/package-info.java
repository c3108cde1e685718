/** Names the methods and fields of the JDK, and reads the tables that are written about them. */
package workbook.meter.jdk;

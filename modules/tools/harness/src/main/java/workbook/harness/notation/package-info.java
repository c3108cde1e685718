/** Values as text: what {@code run} reads and prints, and how messages show a value. */
package workbook.harness.notation;

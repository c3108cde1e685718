/**
 * Multiplying and squaring long numbers: the interfaces that answers implement, and the arithmetic
 * that they may build on. Start with {@link workbook.multiplication.Natural}.
 */
package workbook.multiplication;

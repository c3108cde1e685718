/**
 * The first problems of the book: searching, sorting, the best day to buy and to sell, and solving
 * the recurrences that describe their costs.
 */
package workbook.recurrences;

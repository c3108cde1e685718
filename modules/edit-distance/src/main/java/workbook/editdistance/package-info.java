/**
 * Edit distance: the fewest insertions, deletions and substitutions of one character that turn one
 * string into another. Each edit costs 1, and a character is any {@code char}.
 */
package workbook.editdistance;

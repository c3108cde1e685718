/**
 * Reference answers for edit distance. Throughout, D[i][j] is the distance from the first i
 * characters of one string, down the side of the table, to the first j of the other, along the top.
 */
package editdistance;

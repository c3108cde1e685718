/**
 * Powers in few multiplications, and greatest common divisors: the interfaces to implement.
 *
 * <p>An <em>addition chain</em> for n is an increasing list that starts at 1 and ends at n, in
 * which every number after the first is the sum of two earlier ones, or twice an earlier one. Each
 * such number is one <em>step</em>: 1, 2, 3, 6, 12, 15 is a chain of five steps.
 */
package workbook.powersandgcd;

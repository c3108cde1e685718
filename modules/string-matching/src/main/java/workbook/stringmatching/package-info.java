/**
 * String matching: the interfaces that answers implement, and the code they are given.
 *
 * <p>A character is a Java {@code char} of any value, and positions count from 0. The text has
 * length n, the pattern m and the replacement r.
 */
package workbook.stringmatching;

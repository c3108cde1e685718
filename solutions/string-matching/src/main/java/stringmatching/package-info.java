/** Reference answers for string matching. */
package stringmatching;

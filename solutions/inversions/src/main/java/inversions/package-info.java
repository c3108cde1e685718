/** Reference answers for the inversions topic. */
package inversions;

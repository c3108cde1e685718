/** Reference answers for the recurrences topic. */
package recurrences;

/** Reference answers for multiplying and squaring long numbers, and for multiplying matrices. */
package multiplication;

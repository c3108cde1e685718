/** Reference answers for addition chains, powers and greatest common divisors. */
package powersandgcd;

/** Reference answers for the closest pair of points. */
package closestpair;

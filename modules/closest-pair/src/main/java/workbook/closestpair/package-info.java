/** Finding the two nearest of many points: the interfaces to implement, and points and pairs. */
package workbook.closestpair;

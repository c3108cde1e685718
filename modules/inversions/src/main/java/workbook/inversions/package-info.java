/** The problems about inversions and rankings: the interfaces that answers implement. */
package workbook.inversions;

/** The little that every answer may use, whatever its topic. */
package workbook;

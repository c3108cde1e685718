/** Templates that escape every value, and the stylesheet that all pages share. */
package workbook.site.html;

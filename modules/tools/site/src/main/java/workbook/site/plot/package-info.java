/** What an experiment found, as log-log plots and as a page. */
package workbook.site.plot;

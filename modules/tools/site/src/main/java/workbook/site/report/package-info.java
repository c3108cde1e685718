/** The pages that grading a class produces: one for the instructor and one for each student. */
package workbook.site.report;

/**
 * The notes as a static site that needs no server and no network. Markdown and a syllabus go in,
 * and files come out as values; writing them is the caller's job.
 */
package workbook.site.book;

/**
 * Figures as self-contained SVG: a {@link workbook.site.svg.Svg} canvas, and trees, grids and plots
 * drawn on it. The same calls give the same bytes on every machine, so figures can be kept under
 * version control.
 */
package workbook.site.svg;

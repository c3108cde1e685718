/** Cost checks: input families run at doubling sizes, and judged by growth and by a ceiling. */
package workbook.harness.cost;

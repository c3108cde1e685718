/**
 * What suites are written with. A {@link workbook.harness.Topic} lists its {@link
 * workbook.harness.Suite}s; each states one exercise and checks it through a metered proxy of the
 * answer.
 */
package workbook.harness;

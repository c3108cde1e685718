/** The statements and graded checks of string matching, with their oracles and inputs. */
package workbook.stringmatching.suite;

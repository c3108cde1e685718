/**
 * What a topic's own tests are written with. They prove that each suite gives known answers the
 * right verdicts, and that the figures and worked numbers in the notes are what the code produces.
 */
package workbook.authoring;

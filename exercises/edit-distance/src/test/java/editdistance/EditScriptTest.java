package editdistance;

import workbook.editdistance.suite.EditScriptSuite;

/** Runs the graded suite on your answer. There is nothing to edit here. */
class EditScriptTest extends EditScriptSuite {}

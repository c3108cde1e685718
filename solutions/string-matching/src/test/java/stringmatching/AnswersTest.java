package stringmatching;

import workbook.authoring.KnownAnswers;

class AnswersTest extends KnownAnswers {
  AnswersTest() {
    super("string-matching");
  }
}

package multiplication;

import workbook.authoring.KnownAnswers;

class AnswersTest extends KnownAnswers {
  AnswersTest() {
    super("multiplication");
  }
}

package inversions;

import workbook.authoring.KnownAnswers;

class AnswersTest extends KnownAnswers {
  AnswersTest() {
    super("inversions");
  }
}

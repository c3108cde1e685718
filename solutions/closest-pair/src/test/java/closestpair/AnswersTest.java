package closestpair;

import workbook.authoring.KnownAnswers;

class AnswersTest extends KnownAnswers {
  AnswersTest() {
    super("closest-pair");
  }
}

package powersandgcd;

import workbook.authoring.KnownAnswers;

class AnswersTest extends KnownAnswers {
  AnswersTest() {
    super("powers-and-gcd");
  }
}

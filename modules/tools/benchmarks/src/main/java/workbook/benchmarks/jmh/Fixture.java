package workbook.benchmarks.jmh;

import java.util.Random;

/** Seeded inputs, and the check that two results agree. */
final class Fixture {
  private Fixture() {}

  static String text(String alphabet, int length, long seed) {
    StringBuilder text = new StringBuilder();
    new Random(seed)
        .ints(length, 0, alphabet.length())
        .forEach(i -> text.append(alphabet.charAt(i)));
    return text.toString();
  }

  static String number(int digits) {
    return "7" + text("0123456789", digits - 1, 1);
  }

  static void requireEqual(Object ours, Object theirs) {
    if (!ours.equals(theirs)) {
      throw new IllegalStateException("The answer and its peer disagree.");
    }
  }
}

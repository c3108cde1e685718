package workbook.cli;

/** Sources for count-inversions, the exercise that the tests of the tools use. */
final class Answers {
  static final String ID = "count-inversions";

  /** Right, but quadratic. The comparison is on line 7. */
  static final String EVERY_PAIR =
      with(
          """
          long count = 0;
          for (int i = 0; i < values.length; i++)
            for (int j = i + 1; j < values.length; j++) if (values[i] > values[j]) count++;
          return count;""");

  private Answers() {}

  /** An answer whose method has this body, which starts on line 5. */
  static String with(String body) {
    return """
        package inversions;

        public class CountInversions implements workbook.inversions.InversionCounter {
          public long count(int[] values) {
        %s
          }
        }
        """
        .formatted(body);
  }
}

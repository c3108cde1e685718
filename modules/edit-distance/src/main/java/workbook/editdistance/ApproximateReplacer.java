package workbook.editdistance;

/** Replaces the parts of a text that are nearly a pattern. */
public interface ApproximateReplacer {
  /**
   * Reads the text from the left. At the first position where a substring within k edits of the
   * pattern ends, replaces the shortest such substring. Then does the same with the text after it.
   *
   * @return the text after all replacements
   * @throws IllegalArgumentException unless {@code 0 <= k < pattern.length()}
   */
  String replace(String text, String pattern, String replacement, int k);
}

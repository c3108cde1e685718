package workbook.stringmatching;

/** Search and replace, for whole words only. */
public interface WordReplacer {
  /**
   * Returns the text with whole-word matches of the pattern replaced. A match is a whole word if
   * neither the character before it nor the one after it, in the original text, satisfies {@link
   * Character#isLetterOrDigit(char)}. Such matches are taken from the left and do not overlap.
   *
   * @throws IllegalArgumentException if the pattern is empty
   */
  String replace(String text, String pattern, String replacement);
}

package workbook.stringmatching;

/** Search and replace, with pattern positions that match anything. */
public interface WildcardReplacer {
  /**
   * Returns the text with matches of the pattern replaced. Each wildcard in the pattern matches any
   * one character; in the text and the replacement it is an ordinary character. Matches are taken
   * from the left and do not overlap, and a replacement is never searched.
   *
   * @throws IllegalArgumentException if the pattern is empty
   */
  String replace(String text, String pattern, String replacement, char wildcard);
}

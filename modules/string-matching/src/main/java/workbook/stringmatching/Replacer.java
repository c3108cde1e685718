package workbook.stringmatching;

/** Search and replace. */
public interface Replacer {
  /**
   * Returns the text with matches of the pattern replaced. Matches are taken from the left and do
   * not overlap, and a replacement is never searched: replacing aa by a turns aaaaa into aaa.
   *
   * @throws IllegalArgumentException if the pattern is empty
   */
  String replace(String text, String pattern, String replacement);
}

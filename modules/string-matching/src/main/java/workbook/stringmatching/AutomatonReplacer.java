package workbook.stringmatching;

/** Search and replace, knowing the pattern only by its overlap table. */
public interface AutomatonReplacer {
  /**
   * Returns the text with matches of the table's pattern replaced. Matches are taken from the left
   * and do not overlap, and a replacement is never searched.
   */
  String replace(String text, OverlapAutomaton table, String replacement);
}

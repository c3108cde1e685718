package workbook.editdistance;

/** Finds the place in a text that is most like a pattern. */
public interface NearestSubstring {
  /**
   * Returns a substring of the text whose edit distance from the pattern is least. If several are
   * equally near, any will do. The text, the pattern and the substring may all be empty.
   */
  Match nearest(String text, String pattern);
}

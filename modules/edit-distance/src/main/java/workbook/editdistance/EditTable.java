package workbook.editdistance;

/** Finds the edit distance between all prefixes of two strings. */
public interface EditTable {
  /**
   * Returns the edit table of two strings, either of which may be empty.
   *
   * @return {@code a.length() + 1} rows of {@code b.length() + 1} cells, where {@code [i][j]} is
   *     the distance from the first i characters of a to the first j characters of b
   */
  int[][] table(String a, String b);
}

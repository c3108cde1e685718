package editdistance;

import workbook.editdistance.Match;
import workbook.editdistance.NearestSubstring;

/**
 * The nearest substring, as the least cell in the last row of the table with free starts. Takes
 * O(mn) time and O(m) space, for a pattern of length m.
 */
public final class LocalEditDistance implements NearestSubstring {
  @Override
  public Match nearest(String text, String pattern) {
    SearchColumn column = new SearchColumn(pattern);
    Match best = column.match();
    for (int j = 0; j < text.length(); j++) {
      column.advance(text.charAt(j));
      Match here = column.match();
      if (here.distance() < best.distance()) {
        best = here;
      }
    }
    return best;
  }
}

// too-slow: one table for each start takes mn² steps.
package editdistance;

import workbook.editdistance.Match;
import workbook.editdistance.NearestSubstring;

public final class LocalEditDistance implements NearestSubstring {
  @Override
  public Match nearest(String text, String pattern) {
    Match best = new Match(0, 0, pattern.length());
    for (int start = 0; start < text.length(); start++) {
      int[] last = new EditDistance().table(pattern, text.substring(start))[pattern.length()];
      for (int length = 0; length < last.length; length++) {
        if (last[length] < best.distance()) {
          best = new Match(start, start + length, last[length]);
        }
      }
    }
    return best;
  }
}

package editdistance;

import workbook.editdistance.ApproximateReplacer;
import workbook.editdistance.Match;

/**
 * Replaces near matches in one pass, restarting the table with free starts after each. Takes O(mn)
 * time and O(m) space, besides the output.
 */
public final class ReplaceWithErrors implements ApproximateReplacer {
  @Override
  public String replace(String text, String pattern, String replacement, int k) {
    if (k < 0 || k >= pattern.length()) {
      throw new IllegalArgumentException(
          "k must be at least 0 and less than the pattern's length, %d, but is %d"
              .formatted(pattern.length(), k));
    }
    StringBuilder result = new StringBuilder();
    SearchColumn column = new SearchColumn(pattern);
    int copied = 0;
    for (int j = 0; j < text.length(); j++) {
      column.advance(text.charAt(j));
      Match match = column.match();
      // The last row falls by at most 1 a column, so it first gets within k at exactly k. Hence the
      // shortest of the nearest substrings is also the shortest of those within k.
      if (match.distance() <= k) {
        result.append(text, copied, match.start()).append(replacement);
        copied = match.end();
        column.restart();
      }
    }
    return result.append(text, copied, text.length()).toString();
  }
}

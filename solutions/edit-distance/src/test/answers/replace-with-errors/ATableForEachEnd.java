// too-slow: linear in n, but a table of m² cells at each position.
package editdistance;

import workbook.editdistance.ApproximateReplacer;

public final class ReplaceWithErrors implements ApproximateReplacer {
  @Override
  public String replace(String text, String pattern, String replacement, int k) {
    int m = pattern.length();
    if (k < 0 || k >= m) {
      throw new IllegalArgumentException("bad k");
    }
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (int end = 1; end <= text.length(); end++) {
      String window = text.substring(Math.max(copied, end - m - k), end);
      int[] last = new EditDistance().table(reversed(pattern), reversed(window))[m];
      for (int length = 1; length < last.length && copied < end; length++) {
        if (last[length] <= k) {
          result.append(text, copied, end - length).append(replacement);
          copied = end;
        }
      }
    }
    return result + text.substring(copied);
  }

  private static String reversed(String s) {
    StringBuilder result = new StringBuilder();
    for (int i = s.length() - 1; i >= 0; i--) {
      result.append(s.charAt(i));
    }
    return result.toString();
  }
}

package stringmatching;

import workbook.stringmatching.WildcardReplacer;

/**
 * Replaces by trying each start, and jumps over each run of wildcards in one move. With k wildcards
 * it takes O(m + n(m - k + 1) + output) time.
 */
public final class DontCare implements WildcardReplacer {
  @Override
  public String replace(String text, String pattern, String replacement, char wildcard) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException("the pattern is empty");
    }
    int[] shift = shiftTable(pattern, wildcard);
    StringBuilder output = new StringBuilder();
    int start = 0;
    while (start < text.length()) {
      if (matchesAt(text, start, pattern, shift)) {
        output.append(replacement);
        start += pattern.length();
      } else {
        output.append(text.charAt(start));
        start++;
      }
    }
    return output.toString();
  }

  /** Entry j, for 0 ≤ j ≤ m, is the number of wildcards in a row from position j on. */
  static int[] shiftTable(String pattern, char wildcard) {
    int[] shift = new int[pattern.length() + 1];
    for (int j = pattern.length() - 1; j >= 0; j--) {
      shift[j] = pattern.charAt(j) == wildcard ? shift[j + 1] + 1 : 0;
    }
    return shift;
  }

  private static boolean matchesAt(String text, int start, String pattern, int[] shift) {
    int m = pattern.length();
    if (m > text.length() - start) {
      return false;
    }
    int j = shift[0];
    while (j < m && text.charAt(start + j) == pattern.charAt(j)) {
      j += 1 + shift[j + 1];
    }
    return j == m;
  }
}

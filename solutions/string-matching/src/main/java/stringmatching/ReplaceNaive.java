package stringmatching;

import workbook.stringmatching.Replacer;

/** Replaces by trying the pattern at each start. Takes O(n(m + r)) time. */
public final class ReplaceNaive implements Replacer {
  @Override
  public String replace(String text, String pattern, String replacement) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException("the pattern is empty");
    }
    StringBuilder output = new StringBuilder();
    int start = 0;
    while (start < text.length()) {
      if (matchesAt(text, start, pattern)) {
        output.append(replacement);
        start += pattern.length();
      } else {
        output.append(text.charAt(start));
        start++;
      }
    }
    return output.toString();
  }

  private static boolean matchesAt(String text, int start, String pattern) {
    if (pattern.length() > text.length() - start) {
      return false;
    }
    for (int j = 0; j < pattern.length(); j++) {
      if (text.charAt(start + j) != pattern.charAt(j)) {
        return false;
      }
    }
    return true;
  }
}

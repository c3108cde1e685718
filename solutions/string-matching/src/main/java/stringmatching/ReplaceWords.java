package stringmatching;

import workbook.stringmatching.WordReplacer;

/** Replaces whole words by trying the pattern at each start. Takes O(n(m + r)) time. */
public final class ReplaceWords implements WordReplacer {
  @Override
  public String replace(String text, String pattern, String replacement) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException("the pattern is empty");
    }
    StringBuilder output = new StringBuilder();
    int start = 0;
    while (start < text.length()) {
      if (isWordAt(text, start, pattern)) {
        output.append(replacement);
        start += pattern.length();
      } else {
        output.append(text.charAt(start));
        start++;
      }
    }
    return output.toString();
  }

  private static boolean isWordAt(String text, int start, String pattern) {
    return isBoundary(text, start - 1)
        && isBoundary(text, start + pattern.length())
        && text.startsWith(pattern, start);
  }

  private static boolean isBoundary(String text, int i) {
    return i < 0 || i >= text.length() || !Character.isLetterOrDigit(text.charAt(i));
  }
}

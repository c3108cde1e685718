// too-slow: each replacement moves the whole rest of the text.
package stringmatching;

import workbook.stringmatching.WordReplacer;

public final class ReplaceWords implements WordReplacer {
  @Override
  public String replace(String text, String pattern, String replacement) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException();
    }
    String padded = " " + text + " ";
    StringBuilder output = new StringBuilder(text);
    int m = pattern.length();
    for (int start = 0; start + m <= text.length(); start++) {
      if (text.startsWith(pattern, start)
          && !Character.isLetterOrDigit(padded.charAt(start))
          && !Character.isLetterOrDigit(padded.charAt(start + m + 1))) {
        int at = start + output.length() - text.length();
        output.replace(at, at + m, replacement);
        start += m - 1;
      }
    }
    return output.toString();
  }
}

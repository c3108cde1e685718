// wrong-answer: after a mismatch it restarts the pattern but not the text, and misses aab in aaab.
package stringmatching;

import workbook.stringmatching.Replacer;

public final class ReplaceNaive implements Replacer {
  @Override
  public String replace(String text, String pattern, String replacement) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException();
    }
    StringBuilder output = new StringBuilder();
    int matched = 0;
    for (char c : text.toCharArray()) {
      output.append(c);
      if (c != pattern.charAt(matched)) {
        matched = 0;
      }
      if (c == pattern.charAt(matched) && ++matched == pattern.length()) {
        output.setLength(output.length() - matched);
        output.append(replacement);
        matched = 0;
      }
    }
    return output.toString();
  }
}

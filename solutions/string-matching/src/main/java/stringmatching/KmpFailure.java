package stringmatching;

import workbook.stringmatching.FailureFunction;

/** Finds the longest border of each prefix by extending a border of the one before. O(m) time. */
public final class KmpFailure implements FailureFunction {
  @Override
  public int[] failure(String pattern) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException("the pattern is empty");
    }
    int[] fail = new int[pattern.length() + 1];
    int border = 0; // fail[i] at the top of the loop
    for (int i = 1; i < pattern.length(); i++) {
      char letter = pattern.charAt(i);
      while (border > 0 && pattern.charAt(border) != letter) {
        border = fail[border];
      }
      if (pattern.charAt(border) == letter) {
        border++;
      }
      fail[i + 1] = border;
    }
    return fail;
  }
}

// wrong-answer: it joins pattern and text with a character that either may contain.
package stringmatching;

import java.util.stream.IntStream;
import workbook.stringmatching.MatchFinder;

public final class KmpSearch implements MatchFinder {
  @Override
  public int[] find(String text, String pattern) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException();
    }
    int m = pattern.length();
    int[] fail = new KmpFailure().failure(pattern + '\u001f' + text);
    return IntStream.rangeClosed(0, text.length() - m)
        .filter(start -> fail[start + 2 * m + 1] == m)
        .toArray();
  }
}

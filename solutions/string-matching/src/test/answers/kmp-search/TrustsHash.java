// wrong-answer: it takes equal hashes modulo 2⁶⁴ for a match, which Thue–Morse strings defeat.
package stringmatching;

import java.util.stream.IntStream;
import workbook.stringmatching.MatchFinder;

public final class KmpSearch implements MatchFinder {
  private static final long BASE = 1_000_003;

  @Override
  public int[] find(String text, String pattern) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException();
    }
    int m = pattern.length();
    long wanted = pattern.chars().asLongStream().reduce(0, (hash, c) -> hash * BASE + c);
    long power = pattern.chars().asLongStream().reduce(1, (product, c) -> product * BASE);
    long[] prefix = new long[text.length() + 1];
    for (int i = 0; i < text.length(); i++) {
      prefix[i + 1] = prefix[i] * BASE + text.charAt(i);
    }
    return IntStream.rangeClosed(0, text.length() - m)
        .filter(start -> prefix[start + m] - prefix[start] * power == wanted)
        .toArray();
  }
}

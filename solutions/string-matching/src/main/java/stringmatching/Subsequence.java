package stringmatching;

import java.util.ArrayList;
import java.util.List;
import workbook.stringmatching.SubsequenceFinder;

/** Takes each text character that the pattern needs next. O(n) time. */
public final class Subsequence implements SubsequenceFinder {
  @Override
  public List<int[]> find(String text, String pattern) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException("the pattern is empty");
    }
    List<int[]> occurrences = new ArrayList<>();
    int[] positions = new int[Math.min(pattern.length(), text.length())];
    int matched = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == pattern.charAt(matched)) {
        positions[matched++] = i;
        if (matched == pattern.length()) {
          occurrences.add(positions.clone());
          matched = 0;
        }
      }
    }
    return occurrences;
  }
}

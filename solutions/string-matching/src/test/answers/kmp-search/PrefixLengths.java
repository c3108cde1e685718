// passed: the Z algorithm, on a list of boxed characters.
package stringmatching;

import java.util.List;
import java.util.stream.IntStream;
import workbook.stringmatching.MatchFinder;

public final class KmpSearch implements MatchFinder {
  @Override
  public int[] find(String text, String pattern) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException();
    }
    List<Character> joined = (pattern + text).chars().mapToObj(c -> (char) c).toList();
    int[] z = new int[joined.size()];
    int lo = 0;
    int hi = 0;
    for (int i = 1; i < z.length; i++) {
      z[i] = i < hi ? Math.min(hi - i, z[i - lo]) : 0;
      while (i + z[i] < z.length && joined.get(z[i]).equals(joined.get(i + z[i]))) {
        z[i]++;
      }
      if (i + z[i] > hi) {
        lo = i;
        hi = i + z[i];
      }
    }
    int m = pattern.length();
    return IntStream.range(0, text.length()).filter(start -> z[m + start] >= m).toArray();
  }
}

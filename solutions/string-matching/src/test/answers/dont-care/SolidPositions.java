// passed: a list of the solid positions in place of the shift table, and a stream at each start.
package stringmatching;

import java.util.List;
import java.util.stream.IntStream;
import workbook.stringmatching.WildcardReplacer;

public final class DontCare implements WildcardReplacer {
  @Override
  public String replace(String text, String pattern, String replacement, char wildcard) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException();
    }
    int m = pattern.length();
    List<Integer> solid =
        IntStream.range(0, m).filter(j -> pattern.charAt(j) != wildcard).boxed().toList();
    StringBuilder output = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      int start = i;
      boolean found =
          start + m <= text.length()
              && solid.stream().allMatch(j -> text.charAt(start + j) == pattern.charAt(j));
      output.append(found ? replacement : text.substring(i, i + 1));
      i += found ? m : 1;
    }
    return output.toString();
  }
}

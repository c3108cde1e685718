// passed: a call for each start, a stream for each comparison, and a list of boxed characters.
package stringmatching;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import workbook.stringmatching.Replacer;

public final class ReplaceNaive implements Replacer {
  @Override
  public String replace(String text, String pattern, String replacement) {
    if (pattern.length() == 0) {
      throw new IllegalArgumentException("no pattern");
    }
    List<Character> output = new ArrayList<>();
    replaceFrom(0, text, pattern, replacement, output);
    return output.stream().map(String::valueOf).collect(Collectors.joining());
  }

  private void replaceFrom(int at, String text, String pattern, String with, List<Character> out) {
    if (at == text.length()) {
      return;
    }
    if (IntStream.range(0, pattern.length())
        .allMatch(j -> at + j < text.length() && text.charAt(at + j) == pattern.charAt(j))) {
      with.chars().forEach(c -> out.add((char) c));
      replaceFrom(at + pattern.length(), text, pattern, with, out);
    } else {
      out.add(text.charAt(at));
      replaceFrom(at + 1, text, pattern, with, out);
    }
  }
}

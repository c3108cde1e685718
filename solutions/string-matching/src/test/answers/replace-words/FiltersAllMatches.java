// passed: it filters the matches of an earlier answer, and joins the stretches between them.
package stringmatching;

import java.util.LinkedList;
import java.util.List;
import java.util.stream.IntStream;
import workbook.stringmatching.WordReplacer;

public final class ReplaceWords implements WordReplacer {
  @Override
  public String replace(String text, String pattern, String replacement) {
    List<String> kept = new LinkedList<>();
    int end = 0;
    for (int start : new KmpSearch().find(text, pattern)) {
      boolean whole =
          IntStream.of(start - 1, start + pattern.length())
              .filter(i -> i >= 0 && i < text.length())
              .noneMatch(i -> Character.isLetterOrDigit(text.charAt(i)));
      if (whole && start >= end) {
        kept.add(text.substring(end, start));
        end = start + pattern.length();
      }
    }
    kept.add(text.substring(end));
    return String.join(replacement, kept);
  }
}

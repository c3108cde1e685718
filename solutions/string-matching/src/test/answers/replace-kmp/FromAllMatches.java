// passed: it keeps every match in a sorted set, and takes those that do not overlap.
package stringmatching;

import java.util.Arrays;
import java.util.TreeSet;
import java.util.stream.Collectors;
import workbook.stringmatching.Replacer;

public final class ReplaceKmp implements Replacer {
  @Override
  public String replace(String text, String pattern, String replacement) {
    TreeSet<Integer> starts =
        Arrays.stream(new KmpSearch().find(text, pattern))
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    StringBuffer output = new StringBuffer();
    int i = 0;
    while (i < text.length()) {
      output.append(starts.contains(i) ? replacement : "" + text.charAt(i));
      i += starts.contains(i) ? pattern.length() : 1;
    }
    return output.toString();
  }
}

// passed: boxed columns find each end, and a table of the reversed strings finds its start.
package editdistance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import workbook.editdistance.ApproximateReplacer;

public final class ReplaceWithErrors implements ApproximateReplacer {
  @Override
  public String replace(String text, String pattern, String replacement, int k) {
    if (k < 0 || k >= pattern.length()) {
      throw new IllegalArgumentException("bad k");
    }
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (int end = firstEnd(text, 0, pattern, k); end >= 0; end = firstEnd(text, end, pattern, k)) {
      String before = reversed(text.substring(from, end));
      int[] last = new EditDistance().table(reversed(pattern), before)[pattern.length()];
      int length = IntStream.range(0, last.length).filter(j -> last[j] <= k).findFirst().getAsInt();
      System.out.println("match ends at " + end);
      parts.add(text.substring(from, end - length));
      from = end;
    }
    parts.add(text.substring(from));
    return String.join(replacement, parts);
  }

  private static int firstEnd(String text, int from, String pattern, int k) {
    List<Integer> old = IntStream.rangeClosed(0, pattern.length()).boxed().toList();
    for (int j = from; j < text.length(); j++) {
      List<Integer> column = new ArrayList<>(List.of(0));
      for (int i = 1; i <= pattern.length(); i++) {
        int pair = old.get(i - 1) + (pattern.charAt(i - 1) == text.charAt(j) ? 0 : 1);
        column.add(Math.min(pair, Math.min(old.get(i), column.get(i - 1)) + 1));
      }
      if (column.get(pattern.length()) <= k) {
        return j + 1;
      }
      old = column;
    }
    return -1;
  }

  private static String reversed(String s) {
    StringBuilder result = new StringBuilder();
    for (int i = s.length() - 1; i >= 0; i--) {
      result.append(s.charAt(i));
    }
    return result.toString();
  }
}

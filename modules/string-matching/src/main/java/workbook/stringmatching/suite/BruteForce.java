package workbook.stringmatching.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The oracles: each follows its definition, with no regard for cost. */
final class BruteForce {
  private BruteForce() {}

  static int[] starts(String text, String pattern) {
    return startsWhere(text, pattern, start -> text.startsWith(pattern, start));
  }

  /** The starts at which the pattern fits and the condition holds. */
  static int[] startsWhere(String text, String pattern, IntPredicate condition) {
    return IntStream.rangeClosed(0, text.length() - pattern.length()).filter(condition).toArray();
  }

  /** Replaces the matches of length m at these starts, but none that overlaps one replaced. */
  static String splice(String text, int[] starts, int m, String replacement) {
    StringJoiner kept = new StringJoiner(replacement);
    int end = 0;
    for (int start : starts) {
      if (start >= end) {
        kept.add(text.substring(end, start));
        end = start + m;
      }
    }
    return kept.add(text.substring(end)).toString();
  }

  static int overlapLength(String a, String b) {
    for (int k = Math.min(a.length(), b.length()); k > 0; k--) {
      if (a.charAt(a.length() - 1) == b.charAt(k - 1) && a.regionMatches(a.length() - k, b, 0, k)) {
        return k;
      }
    }
    return 0;
  }

  /** Every placing of the pieces in order and without overlap, in dictionary order. */
  static List<int[]> placings(String text, List<String> pieces) {
    List<int[]> placings = List.of(new int[0]);
    for (int p = 0; p < pieces.size(); p++) {
      int[] starts = starts(text, pieces.get(p));
      List<int[]> longer = new ArrayList<>();
      for (int[] placing : placings) {
        int from = p == 0 ? 0 : placing[p - 1] + pieces.get(p - 1).length();
        for (int start : starts) {
          if (start >= from) {
            longer.add(Arrays.copyOf(placing, p + 1));
            longer.get(longer.size() - 1)[p] = start;
          }
        }
      }
      placings = longer;
    }
    return placings;
  }
}

// passed: a whole table of boxed numbers, the last of the nearest substrings, and a traceback.
package editdistance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import workbook.editdistance.Match;
import workbook.editdistance.NearestSubstring;

public final class LocalEditDistance implements NearestSubstring {
  @Override
  public Match nearest(String text, String pattern) {
    List<List<Integer>> f = new ArrayList<>();
    f.add(Collections.nCopies(text.length() + 1, 0));
    for (int i = 1; i <= pattern.length(); i++) {
      List<Integer> old = f.get(i - 1);
      List<Integer> row = new ArrayList<>(List.of(i));
      for (int j = 1; j <= text.length(); j++) {
        int pair = old.get(j - 1) + (pattern.charAt(i - 1) == text.charAt(j - 1) ? 0 : 1);
        row.add(Stream.of(pair, old.get(j) + 1, row.get(j - 1) + 1).min(Integer::compare).get());
      }
      f.add(row);
    }
    int distance = Collections.min(f.get(pattern.length()));
    int end = f.get(pattern.length()).lastIndexOf(distance);
    int j = end;
    for (int i = pattern.length(); i > 0; ) {
      int cell = f.get(i).get(j);
      if (j > 0 && cell == f.get(i).get(j - 1) + 1) {
        j--;
      } else if (cell == f.get(i - 1).get(j) + 1) {
        i--;
      } else {
        i--;
        j--;
      }
    }
    return new Match(j, end, distance);
  }
}

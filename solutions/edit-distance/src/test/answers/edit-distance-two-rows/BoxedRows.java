// passed: a fresh list of boxed numbers for each row.
package editdistance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import workbook.editdistance.StringDistance;

public final class EditDistanceTwoRows implements StringDistance {
  @Override
  public int distance(String a, String b) {
    List<Integer> old = IntStream.rangeClosed(0, b.length()).boxed().collect(Collectors.toList());
    for (char c : a.toCharArray()) {
      List<Integer> row = new ArrayList<>(List.of(old.get(0) + 1));
      for (int j = 1; j <= b.length(); j++) {
        int pair = old.get(j - 1) + (c == b.charAt(j - 1) ? 0 : 1);
        row.add(Collections.min(List.of(pair, old.get(j) + 1, row.get(j - 1) + 1)));
      }
      old = row;
    }
    return old.get(b.length());
  }
}

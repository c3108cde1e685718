// passed: looking for one character with indexOf is allowed, and reads each position once.
package stringmatching;

import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import workbook.stringmatching.SubsequenceFinder;

public final class Subsequence implements SubsequenceFinder {
  @Override
  public List<int[]> find(String text, String pattern) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException();
    }
    List<int[]> found = new LinkedList<>();
    int at = -1;
    while (true) {
      List<Integer> positions = new ArrayList<>();
      for (char letter : pattern.toCharArray()) {
        at = text.indexOf(letter, at + 1);
        if (at < 0) {
          return found;
        }
        positions.add(at);
      }
      found.add(positions.stream().mapToInt(i -> i).toArray());
    }
  }
}

// passed: it chooses from the last character backwards, in sorted sets of boxed positions.
package stringmatching;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import workbook.stringmatching.SubsequenceLister;

public final class SubsequenceAll implements SubsequenceLister {
  @Override
  public List<int[]> findAll(String text, String pattern) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException();
    }
    List<TreeSet<Integer>> reachable = new ArrayList<>();
    int from = 0;
    for (char letter : pattern.toCharArray()) {
      TreeSet<Integer> places = new TreeSet<>();
      for (int i = from; i < text.length(); i++) {
        if (text.charAt(i) == letter) {
          places.add(i);
        }
      }
      if (places.isEmpty()) {
        return List.of();
      }
      reachable.add(places);
      from = places.first() + 1;
    }
    List<int[]> found = new ArrayList<>();
    choose(reachable, text.length(), new ArrayDeque<>(), found);
    return found;
  }

  private void choose(
      List<TreeSet<Integer>> reachable, int before, Deque<Integer> chosen, List<int[]> found) {
    if (chosen.size() == reachable.size()) {
      found.add(chosen.stream().mapToInt(i -> i).toArray());
      return;
    }
    for (int i : reachable.get(reachable.size() - 1 - chosen.size()).headSet(before)) {
      chosen.push(i);
      choose(reachable, i, chosen, found);
      chosen.pop();
    }
  }
}

// passed: a breadth-first search that stops at the last cell, with no limit at all.
package editdistance;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import workbook.editdistance.StringDistance;

public final class EditDistanceDoubling implements StringDistance {
  private record Node(int i, int j, int distance) {}

  @Override
  public int distance(String a, String b) {
    Set<Long> seen = new HashSet<>();
    Deque<Node> queue = new ArrayDeque<>();
    queue.add(new Node(0, 0, 0));
    while (true) {
      Node node = queue.removeFirst();
      int i = node.i();
      int j = node.j();
      if (i == a.length() && j == b.length()) {
        return node.distance();
      }
      if (i > a.length() || j > b.length() || !seen.add(i * (b.length() + 1L) + j)) {
        continue;
      }
      if (i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j)) {
        queue.addFirst(new Node(i + 1, j + 1, node.distance()));
      } else {
        queue.addLast(new Node(i + 1, j + 1, node.distance() + 1));
        queue.addLast(new Node(i + 1, j, node.distance() + 1));
        queue.addLast(new Node(i, j + 1, node.distance() + 1));
      }
    }
  }
}

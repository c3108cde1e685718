package powersandgcd;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import workbook.powersandgcd.TreeGrower;

/** Grows Knuth's power tree breadth first, in O(n log n) time and O(n) space. */
public final class PowerTree implements TreeGrower {
  @Override
  public int[] parents(int n) {
    if (n < 1) {
      throw new IllegalArgumentException("a tree needs n of at least 1, not " + n);
    }
    int[] parent = new int[n + 1];
    // First in, first out: nodes leave level by level, and each level from left to right.
    Queue<Integer> waiting = new ArrayDeque<>();
    waiting.add(1);
    while (!waiting.isEmpty()) {
      int node = waiting.remove();
      for (int earlier : pathTo(node, parent)) {
        int child = node + earlier;
        if (child <= n && parent[child] == 0) {
          parent[child] = node;
          waiting.add(child);
        }
      }
    }
    return parent;
  }

  /** The numbers from the root down to the node. */
  private static Deque<Integer> pathTo(int node, int[] parent) {
    Deque<Integer> path = new ArrayDeque<>();
    for (int k = node; k != 0; k = parent[k]) {
      path.addFirst(k);
    }
    return path;
  }
}

// too-slow: a search tree that is never balanced becomes a path on ordered input.
package inversions;

import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  private static final class Node {
    final int value;
    int atLeast = 1;
    Node left;
    Node right;

    Node(int value) {
      this.value = value;
    }
  }

  private long inversions;

  @Override
  public long count(int[] values) {
    inversions = 0;
    Node root = null;
    for (int value : values) {
      root = insert(root, value);
    }
    return inversions;
  }

  private Node insert(Node node, int value) {
    if (node == null) {
      return new Node(value);
    }
    if (value < node.value) {
      inversions += node.atLeast;
      node.left = insert(node.left, value);
    } else {
      node.atLeast++;
      node.right = insert(node.right, value);
    }
    return node;
  }
}

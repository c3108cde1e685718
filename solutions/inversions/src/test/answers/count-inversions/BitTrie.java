// passed: a trie of the values' bits, whose nodes know how many values lie below them.
package inversions;

import workbook.inversions.InversionCounter;

public final class CountInversions implements InversionCounter {
  private static final class Node {
    final Node[] children = new Node[2];
    int size;
  }

  @Override
  public long count(int[] values) {
    Node root = new Node();
    long inversions = 0;
    for (int value : values) {
      Node node = root;
      for (int shift = 31; shift >= 0; shift--) {
        int bit = ((value ^ Integer.MIN_VALUE) >>> shift) & 1;
        if (bit == 0 && node.children[1] != null) {
          inversions += node.children[1].size;
        }
        if (node.children[bit] == null) {
          node.children[bit] = new Node();
        }
        node = node.children[bit];
        node.size++;
      }
    }
    return inversions;
  }
}

package workbook.powersandgcd;

/** Grows Knuth's power tree, in which the path from the root 1 to any node is an addition chain. */
public interface TreeGrower {
  /**
   * Returns the tree on the numbers 1 to n as an array of length n + 1, whose entry k is the parent
   * of k. Entries 0 and 1 are 0.
   *
   * @param n at most 100,000
   * @throws IllegalArgumentException if n is less than 1
   */
  int[] parents(int n);
}

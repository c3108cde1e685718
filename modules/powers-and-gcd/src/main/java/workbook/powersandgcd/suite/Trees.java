package workbook.powersandgcd.suite;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tests an array of parents against what defines the power tree, without growing one. A number
 * hangs below the first node that offers it, and nodes come in the order of their paths: shorter
 * paths first, and equally long ones as in a dictionary.
 */
final class Trees {
  private static final Comparator<int[]> LEVEL_ORDER =
      Comparator.<int[]>comparingInt(path -> path.length).thenComparing(Arrays::compare);

  private Trees() {}

  /** Why these are not the parents of 0 to n in the power tree, if they are not. */
  static Optional<String> fault(int[] parents, int n) {
    if (parents.length != n + 1) {
      return Optional.of("the array must have n + 1 = " + (n + 1) + " entries");
    }
    if (parents[0] != 0 || parents[1] != 0) {
      return Optional.of("entries 0 and 1 must be 0");
    }
    int[][] paths = new int[n + 1][];
    paths[1] = new int[] {1};
    for (int k = 2; k <= n; k++) {
      int parent = parents[k];
      if (parent < 1 || parent >= k || Arrays.binarySearch(paths[parent], k - parent) < 0) {
        return Optional.of(
            "%s cannot hang below %s: it is not %s plus a number on its path"
                .formatted(k, parent, parent));
      }
      paths[k] = Arrays.copyOf(paths[parent], paths[parent].length + 1);
      paths[k][paths[parent].length] = k;
    }
    return passedOver(parents, paths);
  }

  /** Names the least number that hangs below a later node than one that offers it. */
  private static Optional<String> passedOver(int[] parents, int[][] paths) {
    Optional<String> fault = Optional.empty();
    int least = parents.length;
    for (int node = 1; node < least; node++) {
      for (int earlier : paths[node]) {
        int k = node + earlier;
        if (k < least && LEVEL_ORDER.compare(paths[node], paths[parents[k]]) < 0) {
          least = k;
          fault =
              Optional.of(
                  "%s hangs below %s, although %s has its turn sooner and offers %s + %s"
                      .formatted(k, parents[k], node, node, earlier));
        }
      }
    }
    return fault;
  }

  /** The path from the root to k, as far as the parents lead to ever smaller numbers. */
  static long[] path(int[] parents, int k) {
    return IntStream.iterate(k, node -> node > 0, node -> parent(parents, node))
        .sorted()
        .asLongStream()
        .toArray();
  }

  private static int parent(int[] parents, int node) {
    return node < parents.length && parents[node] < node ? parents[node] : 0;
  }
}

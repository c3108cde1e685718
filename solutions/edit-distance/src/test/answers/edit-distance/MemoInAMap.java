// passed: recursion, with a map keyed by records and a stream for the minimum.
package editdistance;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import workbook.editdistance.EditTable;

public final class EditDistance implements EditTable {
  private record Key(int i, int j) {}

  @Override
  public int[][] table(String a, String b) {
    Map<Key, Integer> memo = new HashMap<>();
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = a.length(); i >= 0; i--) {
      for (int j = b.length(); j >= 0; j--) {
        d[i][j] = distance(a, i, b, j, memo);
      }
    }
    System.out.println("remembered " + memo.size());
    return d;
  }

  private static int distance(String a, int i, String b, int j, Map<Key, Integer> memo) {
    if (i == 0 || j == 0) {
      return i + j;
    }
    Key key = new Key(i, j);
    if (!memo.containsKey(key)) {
      int cost = a.substring(i - 1, i).equals(b.substring(j - 1, j)) ? 0 : 1;
      int pair = distance(a, i - 1, b, j - 1, memo) + cost;
      int delete = distance(a, i - 1, b, j, memo) + 1;
      int insert = distance(a, i, b, j - 1, memo) + 1;
      memo.put(key, IntStream.of(pair, delete, insert).min().getAsInt());
    }
    return memo.get(key);
  }
}

// passed: it follows the links by recursion, in a list of boxed numbers.
package stringmatching;

import java.util.ArrayList;
import java.util.List;
import workbook.stringmatching.FailureFunction;

public final class KmpFailure implements FailureFunction {
  @Override
  public int[] failure(String pattern) {
    if (pattern.equals("")) {
      throw new IllegalArgumentException();
    }
    List<Integer> fail = new ArrayList<>(List.of(0, 0));
    for (int i = 1; i < pattern.length(); i++) {
      fail.add(extend(pattern, fail, fail.get(i), pattern.substring(i, i + 1)));
    }
    return fail.stream().mapToInt(Integer::intValue).toArray();
  }

  private int extend(String pattern, List<Integer> fail, int border, String letter) {
    if (pattern.startsWith(letter, border)) {
      return border + 1;
    }
    return border == 0 ? 0 : extend(pattern, fail, fail.get(border), letter);
  }
}

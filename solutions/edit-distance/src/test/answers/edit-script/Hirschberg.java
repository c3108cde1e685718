// passed: divide and conquer on the middle row, with no traceback.
package editdistance;

import java.util.LinkedList;
import java.util.List;
import workbook.editdistance.Edit;
import workbook.editdistance.ScriptFinder;

public final class EditScript implements ScriptFinder {
  @Override
  public List<Edit> script(String a, String b) {
    List<Edit> edits = new LinkedList<>();
    solve(a, b, 0, edits);
    return edits;
  }

  private static void solve(String a, String b, int at, List<Edit> edits) {
    if (b.isEmpty()) {
      a.chars().forEach(c -> edits.add(Edit.delete(at)));
    } else if (a.length() <= 1) {
      int kept = a.isEmpty() ? -1 : Math.max(0, b.indexOf(a));
      for (int j = 0; j < b.length(); j++) {
        if (j != kept) {
          edits.add(Edit.insert(at + j, b.charAt(j)));
        } else if (a.charAt(0) != b.charAt(j)) {
          edits.add(Edit.substitute(at + j, b.charAt(j)));
        }
      }
    } else {
      String top = a.substring(0, a.length() / 2);
      String bottom = a.substring(top.length());
      int[] before = new EditDistance().table(top, b)[top.length()];
      int[] after = new EditDistance().table(reversed(bottom), reversed(b))[bottom.length()];
      int cut = 0;
      for (int j = 1; j <= b.length(); j++) {
        if (before[j] + after[b.length() - j] < before[cut] + after[b.length() - cut]) {
          cut = j;
        }
      }
      solve(top, b.substring(0, cut), at, edits);
      solve(bottom, b.substring(cut), at + cut, edits);
    }
  }

  private static String reversed(String s) {
    StringBuilder result = new StringBuilder();
    for (int i = s.length() - 1; i >= 0; i--) {
      result.append(s.charAt(i));
    }
    return result.toString();
  }
}

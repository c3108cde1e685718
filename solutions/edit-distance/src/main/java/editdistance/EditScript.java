package editdistance;

import java.util.ArrayList;
import java.util.List;
import workbook.editdistance.Edit;
import workbook.editdistance.ScriptFinder;

/** A shortest script, by a traceback through the edit table. Takes O(mn) time and space. */
public final class EditScript implements ScriptFinder {
  @Override
  public List<Edit> script(String a, String b) {
    int[][] d = new EditDistance().table(a, b);
    List<Edit> edits = new ArrayList<>();
    int i = a.length();
    int j = b.length();
    // The edits so far turn a into a[0, i) followed by b[j, n), so positions up to i are a's own.
    while (i > 0 || j > 0) {
      if (i > 0 && j > 0 && a.charAt(i - 1) == b.charAt(j - 1)) {
        i--;
        j--;
      } else if (i > 0 && d[i][j] == d[i - 1][j] + 1) {
        i--;
        edits.add(Edit.delete(i));
      } else if (j > 0 && d[i][j] == d[i][j - 1] + 1) {
        j--;
        edits.add(Edit.insert(i, b.charAt(j)));
      } else {
        i--;
        j--;
        edits.add(Edit.substitute(i, b.charAt(j)));
      }
    }
    return edits;
  }
}

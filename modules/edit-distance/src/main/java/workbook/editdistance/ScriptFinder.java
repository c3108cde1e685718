package workbook.editdistance;

import java.util.List;

/** Finds the edits that turn one string into another. */
public interface ScriptFinder {
  /**
   * Returns a shortest list of edits that turns a into b. Either string may be empty.
   *
   * <p>The edits are made in the order of the list, each on the string that those before it left.
   */
  List<Edit> script(String a, String b);
}

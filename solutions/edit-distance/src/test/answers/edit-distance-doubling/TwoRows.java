// too-slow: the whole table, however near the strings are.
package editdistance;

import workbook.editdistance.StringDistance;

public final class EditDistanceDoubling implements StringDistance {
  @Override
  public int distance(String a, String b) {
    return new EditDistanceTwoRows().distance(a, b);
  }
}

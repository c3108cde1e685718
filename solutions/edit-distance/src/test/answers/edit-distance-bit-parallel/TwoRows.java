// too-slow: one cell at a time.
package editdistance;

import workbook.editdistance.StringDistance;

public final class EditDistanceBitParallel implements StringDistance {
  @Override
  public int distance(String a, String b) {
    return new EditDistanceTwoRows().distance(a, b);
  }
}

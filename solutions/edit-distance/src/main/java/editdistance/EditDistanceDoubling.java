package editdistance;

import workbook.editdistance.LimitedDistance;
import workbook.editdistance.StringDistance;

/**
 * Edit distance, by doubling the limit of a band until the distance d fits. Takes O((d + 1)n) time
 * and O(n) space, where n is the greater length.
 */
public final class EditDistanceDoubling implements StringDistance {
  private final LimitedDistance band = new EditDistanceBanded();

  @Override
  public int distance(String a, String b) {
    for (int limit = 1; ; limit *= 2) {
      int distance = band.distance(a, b, limit);
      if (distance >= 0) {
        return distance;
      }
    }
  }
}

package closestpair;

import java.util.Optional;
import workbook.closestpair.Pair;
import workbook.closestpair.Point;
import workbook.closestpair.StripScanner;

/**
 * Finds a pair closer than δ in a strip by measuring each point against those less than δ above it,
 * in O(n) time and constant space.
 */
public final class StripScan implements StripScanner {
  @Override
  public Optional<Pair> scan(Point[] strip, int middle, long deltaSquared) {
    Pair best = null;
    long least = deltaSquared;
    for (int i = 0; i < strip.length; i++) {
      Point p = strip[i];
      // By the packing argument, at most 7 points pass this test.
      for (int j = i + 1; j < strip.length && Distance.squared(p.y(), strip[j].y()) < least; j++) {
        long distance = Distance.squared(p, strip[j]);
        if (distance < least) {
          least = distance;
          best = new Pair(p, strip[j]);
        }
      }
    }
    return Optional.ofNullable(best);
  }
}

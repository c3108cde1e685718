package editdistance;

import workbook.NotImplementedYet;
import workbook.editdistance.StringDistance;

/*
 * Edit distance by doubling (10 points)
 *
 * Return the edit distance d of `a` and `b`. There is no limit this time, yet the nearer the
 * strings are, the sooner you must finish. Either string may be empty. You may call your
 * `EditDistanceBanded`.
 *
 * Example: ALGORITHM and LOGARITHM are at distance 3.
 *
 * Bound:  O((d + 1)n) steps, for the distance d and the greater length n
 * Read:   notes/edit-distance/02-the-band.md
 * Check:  ./workbook check edit-distance-doubling
 * Stuck?  ./workbook hint edit-distance-doubling
 */
public final class EditDistanceDoubling implements StringDistance {
  @Override
  public int distance(String a, String b) {
    throw new NotImplementedYet();
  }
}

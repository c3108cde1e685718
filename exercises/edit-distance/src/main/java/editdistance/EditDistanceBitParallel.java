package editdistance;

import workbook.NotImplementedYet;
import workbook.editdistance.StringDistance;

/*
 * Edit distance with bit vectors (10 points, a challenge)
 *
 * Return the edit distance of `a` and `b` by Myers' bit vectors, 64 cells at a time. The
 * strings may have any lengths, 0 included, and any of the 65,536 values of `char`.
 *
 * The ceiling is 10 steps a cell, on tables of about four million cells. Filling the cells one
 * by one takes more than twice that.
 *
 * Example: WRITERS and VINTNER are at distance 5.
 *
 * Bound:  O(mn/64) steps: at most 10 for each cell of a large table
 * Read:   notes/edit-distance/05-bit-vectors.md
 * Check:  ./workbook check edit-distance-bit-parallel
 * Stuck?  ./workbook hint edit-distance-bit-parallel
 */
public final class EditDistanceBitParallel implements StringDistance {
  @Override
  public int distance(String a, String b) {
    throw new NotImplementedYet();
  }
}

package editdistance;

import workbook.editdistance.LimitedDistance;

/**
 * Edit distance up to a limit k, by filling only the diagonals that a path of cost k can visit.
 * Takes O((k + 1)n) time and O(n) space, where n is the greater length.
 */
public final class EditDistanceBanded implements LimitedDistance {
  @Override
  public int distance(String a, String b, int limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("limit must not be negative, but is " + limit);
    }
    if (a.length() > b.length()) {
      return distance(b, a, limit);
    }
    int gap = b.length() - a.length();
    // No distance exceeds the greater length, and a limit cut down to it cannot overflow.
    return gap > limit ? -1 : fillBand(a, b.toCharArray(), gap, Math.min(limit, b.length()));
  }

  /** Fills diagonals -slack to gap + slack in a single row, given that 0 <= gap <= k. */
  private static int fillBand(String a, char[] b, int gap, int k) {
    int slack = (k - gap) / 2;
    int outside = k + 1;
    int[] row = new int[b.length + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j <= gap + slack ? j : outside;
    }
    for (int i = 1; i <= a.length(); i++) {
      int lo = Math.max(1, i - slack);
      int hi = Math.min(b.length, i + gap + slack);
      char character = a.charAt(i - 1);
      int diagonal = row[lo - 1];
      int left = i <= slack ? i : outside;
      row[lo - 1] = left;
      for (int j = lo; j <= hi; j++) {
        int above = row[j];
        int pair = diagonal + (character == b[j - 1] ? 0 : 1);
        left = Math.min(Math.min(pair, above + 1), left + 1);
        row[j] = left;
        diagonal = above;
      }
      // This cell is on the diagonal of the last one, and no diagonal ever decreases.
      if (row[i + gap] > k) {
        return -1;
      }
    }
    return row[b.length];
  }
}

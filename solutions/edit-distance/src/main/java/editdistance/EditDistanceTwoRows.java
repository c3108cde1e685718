package editdistance;

import workbook.editdistance.StringDistance;

/**
 * Edit distance, by writing each row of the table over the one before. Takes O(mn) time and
 * O(min(m, n)) space.
 */
public final class EditDistanceTwoRows implements StringDistance {
  @Override
  public int distance(String a, String b) {
    if (a.length() < b.length()) {
      return distance(b, a);
    }
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < a.length(); i++) {
      advance(row, a.charAt(i), b);
    }
    return row[b.length()];
  }

  /** Turns a row of the table into the next, which is that of the given character. */
  private static void advance(int[] row, char character, String b) {
    int diagonal = row[0];
    int left = diagonal + 1;
    row[0] = left;
    // Cells before j belong to the new row, and cells from j on to the old one.
    for (int j = 1; j < row.length; j++) {
      int above = row[j];
      int pair = diagonal + (character == b.charAt(j - 1) ? 0 : 1);
      left = Math.min(Math.min(pair, above + 1), left + 1);
      row[j] = left;
      diagonal = above;
    }
  }
}

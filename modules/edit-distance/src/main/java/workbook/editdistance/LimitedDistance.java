package workbook.editdistance;

/** Finds the edit distance of two strings, provided that it is small. */
public interface LimitedDistance {
  /**
   * Returns the fewest edits that turn a into b, or -1 if that takes more than {@code limit}.
   * Either string may be empty.
   *
   * @param limit from 0 to {@link Integer#MAX_VALUE}
   * @throws IllegalArgumentException if the limit is negative
   */
  int distance(String a, String b, int limit);
}

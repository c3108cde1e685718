package workbook.stringmatching;

/** The naive search for the first match, with a count of its character comparisons. */
public final class NaiveSearch {
  /**
   * What a search found, and what it cost.
   *
   * @param start where the first match starts, or -1 if there is none
   * @param comparisons how often a text character was compared with a pattern character
   */
  public record Result(int start, long comparisons) {}

  private NaiveSearch() {}

  /**
   * Tries each start from the left, compares from left to right until a character differs, and
   * stops at the first match. Takes O(nm) time and O(1) space.
   *
   * @throws IllegalArgumentException if the pattern is empty
   */
  public static Result search(String text, String pattern) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException("the pattern is empty");
    }
    int m = pattern.length();
    long comparisons = 0;
    for (int start = 0; start + m <= text.length(); start++) {
      int matched = 0;
      while (matched < m && text.charAt(start + matched) == pattern.charAt(matched)) {
        matched++;
      }
      if (matched == m) {
        return new Result(start, comparisons + m);
      }
      comparisons += matched + 1;
    }
    return new Result(-1, comparisons);
  }
}

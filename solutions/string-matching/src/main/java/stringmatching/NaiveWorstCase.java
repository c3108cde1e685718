package stringmatching;

import workbook.stringmatching.SearchInput;
import workbook.stringmatching.WorstCaseBuilder;

/**
 * Makes every start fail at the pattern's last character. That costs m(n - m + 1) comparisons,
 * which is more than n²/4 when m is half of n, rounded up.
 */
public final class NaiveWorstCase implements WorstCaseBuilder {
  @Override
  public SearchInput build(int n) {
    int m = (n + 1) / 2;
    return new SearchInput("a".repeat(n), "a".repeat(m - 1) + "b");
  }
}

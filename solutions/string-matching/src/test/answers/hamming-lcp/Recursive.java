// passed: by recursion, and without the last query where that can be saved.
package stringmatching;

import workbook.stringmatching.CommonPrefixes;
import workbook.stringmatching.MismatchCounter;

public final class HammingLcp implements MismatchCounter {
  @Override
  public int distance(int n, CommonPrefixes strings) {
    return from(0, n, strings);
  }

  private int from(int i, int n, CommonPrefixes strings) {
    int mismatch = i == n ? n : i + strings.lcp(i, i);
    return mismatch == n ? 0 : 1 + from(mismatch + 1, n, strings);
  }
}

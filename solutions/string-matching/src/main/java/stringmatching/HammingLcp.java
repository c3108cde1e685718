package stringmatching;

import workbook.stringmatching.CommonPrefixes;
import workbook.stringmatching.MismatchCounter;

/** Jumps from each mismatch to the next with one query: d + 1 queries for distance d. */
public final class HammingLcp implements MismatchCounter {
  @Override
  public int distance(int n, CommonPrefixes strings) {
    int mismatches = 0;
    int i = strings.lcp(0, 0);
    while (i < n) { // the strings differ at i, and each mismatch before i has been counted
      mismatches++;
      i += 1 + strings.lcp(i + 1, i + 1);
    }
    return mismatches;
  }
}

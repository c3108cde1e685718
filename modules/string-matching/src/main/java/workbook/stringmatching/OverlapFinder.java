package workbook.stringmatching;

/** Finds how far the end of one string runs into the start of another. */
public interface OverlapFinder {
  /**
   * Returns the longest suffix of a that is also a prefix of b. It may be empty, or the whole of
   * either string. Both strings may be empty.
   */
  String overlap(String a, String b);
}
